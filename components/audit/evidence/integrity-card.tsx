import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Badge, Card, Moment, Table } from "@/components/kit/ui";
import type { IntegrityCheckView } from "@/lib/server/audit/integrity/list-checks";

export function CheckResult({ finishedAt, mismatches }: { finishedAt: string | null; mismatches: number }): ReactNode {
  const t = useTranslations("evidence");
  if (!finishedAt) return <Badge tone="info">{t("running")}</Badge>;
  return (
    <Badge tone={mismatches > 0 ? "danger" : "success"} dot>
      {mismatches > 0 ? t("mismatches", { count: mismatches }) : t("sound")}
    </Badge>
  );
}

export function IntegrityCard({ code, checks }: { code: string; checks: IntegrityCheckView[] }): ReactNode {
  const t = useTranslations("evidence");
  const checkNow = <ActionButton size="sm" label={t("checkNow")} path={`/funds/${code}/integrity-checks`} />;
  return (
    <Card title={t("integrity")} actions={checkNow} flush>
      <p className="border-b px-4 py-2.5 text-xs text-muted">{t("integrityHint")}</p>
      <Table
        label={t("integrity")}
        rows={checks}
        empty={t("noChecks")}
        columns={[
          {
            header: t("checkedAt"),
            cell: ({ requestedAt }) => <Moment value={requestedAt} />,
            sub: ({ nightly }) => t(nightly ? "nightly" : "onDemand"),
          },
          { header: t("entries"), numeric: true, cell: ({ finishedAt, entries }) => (finishedAt ? entries : "—") },
          { header: t("result"), cell: (check) => <CheckResult {...check} /> },
        ]}
      />
    </Card>
  );
}
