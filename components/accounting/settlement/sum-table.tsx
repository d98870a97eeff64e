import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, groupDigits, Link, Moment, Sub, Table } from "@/components/kit/ui";
import type { LineView, SettlementDetail } from "@/lib/server/accounting/settlement/get-settlement";
import { LateBadge } from "./badges";

function Item({ line: { figure, figures, carried } }: { line: LineView }): ReactNode {
  const t = useTranslations("settlement");
  return (
    <>
      {t(`figures.${figure}`)}
      {figure !== "carried" && figures && figures.revision > 1 && (
        <Sub>{t("detail.revisedTo", { revision: figures.revision, amount: groupDigits(figures.amounts[figure]) })}</Sub>
      )}
      {carried && <Sub>{carried.reason}</Sub>}
    </>
  );
}

/** Every term of a day's net, each with where it came from. */
export function SumTable({ settlement: { lines, net, currency } }: { settlement: SettlementDetail }): ReactNode {
  const t = useTranslations("settlement");
  return (
    <Table
      label={t("detail.sum")}
      rows={lines}
      rowKey={({ id }) => id}
      columns={[
        { header: t("detail.item"), cell: (line) => <Item line={line} />, footer: t("net") },
        { header: t("tradeDate"), nowrap: true, cell: ({ figures }) => figures?.tradeDate },
        {
          header: t("detail.source"),
          className: "wrap-anywhere",
          cell: ({ figures, carried, at }) => (
            <>
              {figures && (figures.filename ?? t("typed"))} {figures?.late && <LateBadge />}
              {carried && (
                <Link href={`/settlement/${carried.id}`} className="link">
                  {t("detail.otherDay", { date: carried.date })}
                </Link>
              )}
              <Sub>
                <Moment value={at} /> {figures?.importedBy}
              </Sub>
            </>
          ),
        },
        {
          header: t("detail.movement"),
          numeric: true,
          cell: ({ amount }) => <Amount value={amount} currency={currency} signed />,
          footer: <Amount value={net} currency={currency} signed />,
        },
      ]}
    />
  );
}
