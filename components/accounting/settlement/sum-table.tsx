import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, groupDigits, Moment, Sub, Table, TextLink } from "@/components/kit/ui";
import type { LineView, SettlementDetail } from "@/lib/server/accounting/settlement/get-settlement";
import { LateBadge } from "./badges";
import { ReviseButton } from "./figures-dialog";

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
export function SumTable({
  settlement: { lines, net, currency },
  revises,
}: {
  settlement: SettlementDetail;
  revises?: boolean;
}): ReactNode {
  const t = useTranslations("settlement");
  return (
    <Table
      label={t("detail.sum")}
      rows={lines}
      columns={[
        { header: t("detail.item"), cell: (line) => <Item line={line} />, footer: t("net") },
        {
          header: t("tradeDate"),
          nowrap: true,
          cell: ({ figures }, at) =>
            figures && (
              <>
                <span className="mr-2">{figures.tradeDate}</span>
                {revises && lines.findIndex((line) => line.figures?.tradeDate === figures.tradeDate) === at && (
                  <ReviseButton figures={figures} />
                )}
              </>
            ),
        },
        {
          header: t("detail.source"),
          className: "wrap-anywhere",
          cell: ({ figures, carried, at }) => (
            <>
              {figures && (figures.filename ?? t("typed"))} {figures?.late && <LateBadge />}
              {carried && (
                <TextLink href={`/settlement/${carried.id}`}>{t("detail.otherDay", { date: carried.date })}</TextLink>
              )}
              <Sub>
                <Moment value={at} /> {figures?.importedBy}
              </Sub>
            </>
          ),
        },
        {
          header: t("detail.movement"),
          amount: ({ amount }) => ({ value: amount, currency, signed: true }),
          footer: <Amount value={net} currency={currency} signed />,
        },
      ]}
    />
  );
}
