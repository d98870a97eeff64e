import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EmptyState, Link, Table } from "@/components/kit/ui";
import type { FeeView } from "@/lib/domain/accounting/fees/view";
import { Confirmations, FeeAction, FeeBadge } from "./fee-pieces";

export function FeeTable({ fees }: { fees: FeeView[] }): ReactNode {
  const t = useTranslations();

  function progress(fee: FeeView): ReactNode {
    const { instruction, furtherPayments, missing, confirmations } = fee;
    const [date, ...more] = missing;
    if (instruction) {
      return [instruction, ...furtherPayments].map(({ id, number }) => (
        <Link key={id} href={`/instructions/${id}`} className="block text-info hover:underline">
          {number}
        </Link>
      ));
    }
    if (fee.figures && fee.figures.status !== "agreed") return t(`feeMonths.figures.statuses.${fee.figures.status}`);
    if (date) return t("fees.missingFirst", { date, more: more.length });
    return confirmations.length > 0 ? <Confirmations fee={fee} /> : "—";
  }

  return (
    <Table
      label={t("fees.list")}
      rows={fees}
      rowKey={({ href }) => href}
      rowHref={({ href }) => href}
      empty={<EmptyState title={t("fees.empty")} description={t("fees.emptyHint")} />}
      columns={[
        { header: t("common.fund"), cell: (fee) => fee.fundCode, sub: (fee) => fee.fundName },
        { header: t("common.type"), link: true, nowrap: true, cell: ({ type }) => t(`types.${type}`) },
        { header: t("fees.accrued"), amount: ({ accrued }) => ({ value: accrued }) },
        { header: t("fees.adjustment"), amount: ({ adjustment }) => ({ value: adjustment?.amount, signed: true }) },
        { header: t("fees.due"), amount: ({ amount }) => ({ value: amount, className: "font-semibold" }) },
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
