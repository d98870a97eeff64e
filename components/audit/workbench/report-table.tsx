import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Table } from "@/components/kit/ui";
import type { ReportLine } from "@/lib/server/audit/workbench/report";

export function ReportTable({ label, lines }: { label: string; lines: ReportLine[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={label}
      rows={lines}
      rowHref={({ href }) => href ?? undefined}
      empty={t("audit.noneGranted")}
      columns={[
        { header: t("audit.line.record"), nowrap: true, cell: ({ record }) => record, sub: ({ owner }) => owner },
        { header: t("common.date"), nowrap: true, className: "tabular-nums", cell: ({ date }) => date },
        { header: t("audit.line.subject"), className: "w-1/4 wrap-anywhere", cell: ({ subject }) => subject },
        lines.some(({ money }) => money) && {
          header: t("common.amount"),
          numeric: true,
          className: "pr-5",
          cell: ({ money }) => <Amount value={money?.amount} currency={money?.currency} className="font-semibold" />,
        },
        {
          header: t("audit.line.notes"),
          className: "w-2/5 wrap-anywhere",
          cell: ({ notes }) => notes.map((note, index) => <p key={index}>{note}</p>),
        },
      ]}
    />
  );
}
