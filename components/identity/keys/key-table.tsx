import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Card, Moment, Table, type Tone } from "@/components/kit/ui";
import type { KeyView } from "@/lib/domain/identity/views";
import type { KeyStatus } from "@/lib/domain/platform/signature";
import { Fingerprint } from "./fingerprint";
import { ReportStolen } from "./report-stolen";

const TONES: Record<KeyStatus, Tone> = { pending: "warning", active: "success", retired: "neutral", revoked: "danger" };

export function KeyTable({ keys }: { keys: KeyView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Card flush title={t("keys.title")} description={t("keys.tableHint")}>
      <Table
        label={t("keys.title")}
        rows={keys}
        rowKey={({ id }) => id}
        empty={t("keys.none")}
        columns={[
          { header: t("signer.fingerprint"), cell: ({ fingerprint }) => <Fingerprint value={fingerprint} /> },
          {
            header: t("common.status"),
            cell: ({ status }) => (
              <Badge tone={TONES[status]} dot>
                {t(`keys.statuses.${status}`)}
              </Badge>
            ),
          },
          { header: t("keys.admittedAt"), cell: ({ admittedAt }) => <Moment value={admittedAt} /> },
          { header: t("keys.endedAt"), cell: ({ endedAt }) => <Moment value={endedAt} /> },
          { header: t("common.actions"), cell: (key) => <ReportStolen signingKey={key} /> },
        ]}
      />
    </Card>
  );
}
