import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Badge, groupDigits, TableCard, TextLink } from "@/components/kit/ui";
import { PARTIES } from "@/lib/domain/platform/actor";
import type { PricedHolding } from "@/lib/server/supervision/books/priced-holdings";

export function FairPriceCard({ prices }: { prices: PricedHolding[] }): ReactNode {
  const t = useTranslations();
  if (prices.length === 0) return null;
  function verdictOn(held: PricedHolding["manager"]): ReactNode {
    if (!held) return null;
    if (held.atPrice === null) return <Badge tone="neutral">{t("exceptions.prices.noQuantity")}</Badge>;
    if (held.atPrice === held.value) return <Badge tone="success">{t("exceptions.prices.used")}</Badge>;
    return <Badge tone="danger">{t("exceptions.prices.notUsed", { amount: groupDigits(held.atPrice) })}</Badge>;
  }
  return (
    <TableCard
      title={t("exceptions.prices.title")}
      rows={prices}
      rowKey={({ href }) => href}
      columns={[
        {
          header: t("books.item"),
          cell: ({ href, code, name }) => <TextLink href={href}>{`${code} ${name}`}</TextLink>,
          sub: ({ from, method }) => t("exceptions.prices.since", { from, method }),
        },
        { header: t("exceptions.prices.price"), numeric: true, cell: ({ price }) => groupDigits(price) },
        ...PARTIES.map((side) => ({
          header: t(`common.${side}`),
          numeric: true,
          cell: (row: PricedHolding) => <Amount value={row[side]?.value} />,
          sub: (row: PricedHolding) => verdictOn(row[side]),
        })),
      ]}
    />
  );
}
