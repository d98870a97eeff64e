import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Badge, Sub, Table } from "@/components/kit/ui";
import type { DutyView } from "@/lib/server/work/duties/list-duties";

export function DutyTable({ duties }: { duties: DutyView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("duties.list")}
      rows={duties}
      rowHref={({ href }) => href}
      empty={t("duties.none")}
      columns={[
        {
          header: t("duties.due"),
          nowrap: true,
          className: "tabular-nums",
          cell: ({ date, time, overdue }) => (
            <>
              {date} {time}
              {overdue && (
                <div>
                  <Badge tone="danger">{t("common.overdue")}</Badge>
                </div>
              )}
            </>
          ),
        },
        {
          header: t("duties.task"),
          link: true,
          className: "wrap-anywhere",
          cell: ({ task, kind, fund }) => (
            <>
              {task}
              <Sub className="line-clamp-1">
                {t(`duties.kinds.${kind}`)} · {fund}
              </Sub>
            </>
          ),
        },
        { header: t("common.amount"), numeric: true, cell: ({ amount }) => amount && <Amount {...amount} /> },
      ]}
    />
  );
}
