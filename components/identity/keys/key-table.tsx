import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { badgeFor, Moment, TableCard } from "@/components/kit/ui";
import type { KeyView } from "@/lib/domain/identity/views";
import { Fingerprint } from "./fingerprint";
import { ReportStolen } from "./report-stolen";

const KeyBadge = badgeFor("keys.statuses", {
  pending: "warning",
  active: "success",
  retired: "neutral",
  revoked: "danger",
});

export function KeyTable({ keys }: { keys: KeyView[] }): ReactNode {
  const t = useTranslations();
  return (
    <TableCard
      title={t("keys.title")}
      description={t("keys.tableHint")}
      rows={keys}
      empty={t("keys.none")}
      columns={[
        { header: t("signer.fingerprint"), cell: ({ fingerprint }) => <Fingerprint value={fingerprint} /> },
        {
          header: t("common.status"),
          cell: ({ status }) => <KeyBadge status={status} />,
        },
        { header: t("keys.admittedAt"), cell: ({ admittedAt }) => <Moment value={admittedAt} /> },
        { header: t("keys.endedAt"), cell: ({ endedAt }) => <Moment value={endedAt} /> },
        { header: t("common.actions"), cell: (key) => <ReportStolen signingKey={key} /> },
      ]}
    />
  );
}
