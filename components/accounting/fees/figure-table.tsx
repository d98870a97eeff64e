import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, badgeFor, EmptyState, groupDigits, Table } from "@/components/kit/ui";
import type { FeeView } from "@/lib/domain/accounting/fees/view";
import { PARTIES, type Side } from "@/lib/domain/platform/actor";
import { FigureDialog } from "./figure-dialog";

const FigureBadge = badgeFor("feeMonths.figures.statuses", {
  awaiting: "warning",
  differs: "danger",
  agreed: "success",
});

interface FigureTableProps {
  fees: FeeView[];
  /** That of the person asking, if they may give figures. */
  side: Side | null;
  /** On one fee's own page. */
  alone?: boolean;
}

/** The two sides' own figures for a month, side by side. */
export function FigureTable({ fees, side, alone }: FigureTableProps): ReactNode {
  const t = useTranslations();

  function figureOf({ figures }: FeeView, of: Side): ReactNode {
    if (figures?.[of]) return <Amount value={figures[of]} />;
    return (
      <span className="text-muted">
        {t(figures?.entered[of] ? "feeMonths.figures.hidden" : "feeMonths.figures.notGiven")}
      </span>
    );
  }

  return (
    <Table
      label={t("feeMonths.figures.title")}
      rows={fees}
      rowKey={({ href }) => href}
      rowHref={({ href }) => (alone ? undefined : href)}
      empty={<EmptyState title={t("feeMonths.figures.empty")} />}
      columns={[
        !alone && {
          header: t("common.fund"),
          className: "min-w-40",
          cell: (fee) => fee.fundCode,
          sub: (fee) => fee.fundName,
        },
        !alone && { header: t("feeMonths.type"), link: true, nowrap: true, cell: ({ type }) => t(`types.${type}`) },
        ...PARTIES.map((of) => ({
          header: t(`feeMonths.figures.${of}`),
          numeric: true,
          cell: (fee: FeeView) => figureOf(fee, of),
        })),
        {
          header: t("feeMonths.figures.difference"),
          amount: ({ figures }) => ({
            value: figures?.difference,
            className: figures?.status === "differs" ? "font-semibold text-danger" : "",
          }),
        },
        {
          header: t("feeMonths.figures.result"),
          nowrap: true,
          cell: ({ figures }) => figures && <FigureBadge status={figures.status} />,
          sub: ({ figures, accrued }) =>
            figures?.status !== "agreed" && accrued && t("feeMonths.figures.stands", { agreed: groupDigits(accrued) }),
        },
        side !== null && {
          header: t("common.actions"),
          cell: ({ fundCode, month, type, figures }) => (
            <FigureDialog fee={{ fundCode, month, type, figures }} side={side} />
          ),
        },
      ]}
    />
  );
}
