import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, EmptyState, Link, Sub, Table } from "@/components/ui";
import type { FeeView } from "@/lib/domain/fees/view";
import { FeeAction, FeeBadge } from "./fee-pieces";

export function FeeTable({ fees }: { fees: FeeView[] }): ReactNode {
  const t = useTranslations();

  function progress({ instruction, missing: [date, ...more], confirmations }: FeeView): ReactNode {
    if (instruction) {
      return (
        <Link href={`/instructions/${instruction.id}`} className="text-info hover:underline">
          {instruction.number}
        </Link>
      );
    }
    if (date) return t("fees.missingFirst", { date, more: more.length });
    return confirmations.map(({ side }) => t("fees.confirmedBy", { side: t(`common.${side}`) })).join(" · ") || "—";
  }

  return (
    <Table
      label={t("fees.list")}
      rows={fees}
      rowKey={({ href }) => href}
      rowHref={({ href }) => href}
      empty={<EmptyState title={t("fees.empty")} description={t("fees.emptyHint")} />}
      columns={[
        {
          header: t("common.fund"),
          cell: (fee) => (
            <>
              {fee.fundCode}
              <Sub>{fee.fundName}</Sub>
            </>
          ),
        },
        { header: t("common.type"), link: true, nowrap: true, cell: ({ type }) => t(`types.${type}`) },
        { header: t("fees.accrued"), numeric: true, cell: ({ accrued }) => <Amount value={accrued} /> },
        {
          header: t("fees.adjustment"),
          numeric: true,
          cell: ({ adjustment }) => <Amount value={adjustment?.amount} signed />,
        },
        {
          header: t("fees.due"),
          numeric: true,
          cell: ({ amount }) => <Amount value={amount} className="font-semibold" />,
        },
        { header: t("fees.payBy"), nowrap: true, cell: ({ payBy }) => payBy ?? "—" },
        { header: t("common.status"), cell: (fee) => <FeeBadge fee={fee} /> },
        { header: t("fees.instruction"), nowrap: true, cell: progress },
        fees.some(({ action }) => action) && {
          header: t("common.actions"),
          cell: (fee) => <FeeAction fee={fee} size="sm" />,
        },
      ]}
    />
  );
}
