import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TableCard } from "@/components/kit/ui";
import type { Dashboard } from "@/lib/server/work/dashboard/get-dashboard";
import { hrefOf } from "./figure-link";

export function RejectionCard({ rejections }: Pick<Dashboard, "rejections">): ReactNode {
  const t = useTranslations();
  const total = rejections.reduce((sum, { count }) => sum + count, 0);
  return (
    <TableCard
      title={t("dashboard.rejections")}
      rows={rejections}
      rowKey={({ kind }) => kind}
      rowHref={hrefOf}
      empty={t("dashboard.noRejections")}
      columns={[
        {
          header: t("common.reason"),
          cell: ({ kind }) => t(kind === "UNSTATED" ? "findings.unstated" : `reasonCodes.${kind}`),
        },
        { header: t("dashboard.count"), numeric: true, className: "font-semibold", cell: ({ count }) => count },
        {
          header: t("dashboard.share"),
          className: "w-2/3 pl-10",
          cell: ({ count }) => (
            <div className="flex items-center gap-2 tabular-nums">
              <div className="h-2 rounded-sm bg-primary" style={{ width: `${(count / total) * 85}%` }} />
              {Math.round((count / total) * 100)}%
            </div>
          ),
        },
      ]}
    />
  );
}
