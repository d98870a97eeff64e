import { getTranslations } from "next-intl/server";
import { type Filter, optionsOf } from "@/components/kit/ui";
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { type Actor, hasRole, type Side } from "@/lib/domain/platform/actor";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { beijingDate } from "@/lib/domain/platform/time";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { now } from "@/lib/server/platform/runtime";

const MONTHS_OFFERED = 60;

export const enterHrefFor = (actor: Actor, date?: string): string | false =>
  hasRole(actor, ...VALUERS) && `/fees/valuations/enter${date ? `?date=${date}` : ""}`;

/** The side for which this person may give a month's figures. */
export const figureSideOf = (actor: Actor): Side | null => (hasRole(actor, ...VALUERS) ? sideOf(actor) : null);

/** A month, last month by default, and a type of fee. */
export async function monthFilters(shown?: string): Promise<Filter[]> {
  const t = await getTranslations();
  const thisMonth = monthOf(beijingDate(now()));
  const months = [thisMonth];
  while (months.length < MONTHS_OFFERED) months.push(monthBefore(months.at(-1) ?? thisMonth));
  const options = optionsOf([...new Set([...months, shown ?? thisMonth])]);
  return [
    { name: "month", label: t("fees.month"), options, defaultValue: monthBefore(thisMonth) },
    { name: "type", label: t("feeMonths.type"), options: optionsOf(FEE_TYPES, (type) => t(`types.${type}`)) },
  ];
}
