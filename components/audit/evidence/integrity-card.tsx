import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Card, Moment, Sub, Table } from "@/components/kit/ui";
import type { IntegrityCheckView } from "@/lib/server/audit/integrity/list-checks";
import { CheckResult } from "./check-result";

export function IntegrityCard({ code, checks }: { code: string; checks: IntegrityCheckView[] }): ReactNode {
  const t = useTranslations("evidence");
  const checkNow = <ActionButton size="sm" label={t("checkNow")} path={`/funds/${code}/integrity-checks`} />;
  return (
    <Card title={t("integrity")} actions={checkNow} flush>
      <p className="border-b px-4 py-2.5 text-xs text-muted">{t("integrityHint")}</p>
      <Table
        label={t("integrity")}
        rows={checks}
        rowKey={({ id }) => id}
        empty={t("noChecks")}
        columns={[
          {
            header: t("checkedAt"),
            cell: ({ requestedAt, nightly }) => (
              <>
                <Moment value={requestedAt} />
                <Sub>{t(nightly ? "nightly" : "onDemand")}</Sub>
              </>
            ),
          },
          { header: t("entries"), numeric: true, cell: ({ finishedAt, entries }) => (finishedAt ? entries : "—") },
          { header: t("result"), cell: (check) => <CheckResult {...check} /> },
        ]}
      />
    </Card>
  );
}
