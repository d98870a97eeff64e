import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, type Column, groupDigits, StatusBadge, Sub, TextLink } from "@/components/kit/ui";
import { UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { isZero } from "@/lib/domain/platform/money/money";
import type { DayEffect } from "@/lib/server/accounting/settlement/day-effects";

const sizeOf = (amount: string): string => amount.replace("-", "");

function Net({ value, currency }: { value: string | null; currency: string }): ReactNode {
  const t = useTranslations("settlement.effects");
  if (value === null) return "—";
  return (
    <>
      {!isZero(value) && (
        <span className="text-xs text-muted">{t(value.startsWith("-") ? "payable" : "receivable")} </span>
      )}
      <Amount value={sizeOf(value)} currency={currency} />
    </>
  );
}

function Consequence({ day: { effect, net, difference, payments, currency } }: { day: DayEffect }): ReactNode {
  const t = useTranslations("settlement.effects");
  const said = (amount: string): { amount: string } => ({ amount: groupDigits(sizeOf(amount)) });
  return (
    <>
      {payments.map(({ id, number, status, amount }) => (
        <p key={id}>
          <TextLink href={`/instructions/${id}`} target="_blank">
            {number}
          </TextLink>{" "}
          <StatusBadge status={status} /> <Amount value={amount} currency={currency} />
        </p>
      ))}
      {effect === "none" && <p className="text-muted">{t(difference === net ? "nothingYet" : "agrees")}</p>}
      {effect === "amends" && <p className="font-medium text-warning">{t("amends", said(net))}</p>}
      {effect === "differs" && (
        <>
          <p className="font-medium text-danger">
            {t(difference.startsWith("-") ? "short" : "over", said(difference))}
          </p>
          {payments.some(({ status }) => UNSENT.includes(status)) && <Sub>{t("unsent")}</Sub>}
        </>
      )}
    </>
  );
}

/** A settlement day's net before and after new figures, and what becomes of its instructions. */
export function useEffectColumns(): Column<DayEffect>[] {
  const t = useTranslations("settlement");
  return [
    { header: t("date"), nowrap: true, cell: ({ date }) => date },
    { header: t("import.was"), numeric: true, cell: ({ was, currency }) => <Net value={was} currency={currency} /> },
    {
      header: t("effects.net"),
      numeric: true,
      cell: ({ net, currency }) => (
        <b className="font-medium">
          <Net value={net} currency={currency} />
        </b>
      ),
    },
    { header: t("import.effect"), cell: (day) => <Consequence day={day} /> },
  ];
}
