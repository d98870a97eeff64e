import { isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { calendarKindFor } from "@/lib/domain/agreements/calendar/deadline";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { addDays, beijingDate, beijingTime, momentAt } from "@/lib/domain/platform/time";
import {
  type Amounts,
  dataDueAt,
  type Figure,
  FIGURE_RULES,
  FIGURES,
  type SettleDates,
  type SettlementRules,
} from "./figures";
import type { SettlementType } from "./standing";

export interface Movement {
  figure: Figure;
  settleDate: string;
  /** Money leaving the fund is negative. */
  amount: bigint;
}

/** What a trade date's figures add to their settlement days. A revision adds only its differences. */
export function movementsOf(
  { amounts, currency }: { amounts: Amounts; currency: Currency },
  earlier: Amounts | null,
  dates: SettleDates,
): Movement[] {
  return FIGURES.flatMap((figure) => {
    const { kind, sign } = FIGURE_RULES[figure];
    const change = fromDecimal(amounts[figure], currency) - fromDecimal(earlier?.[figure] ?? "0", currency);
    return change === 0n ? [] : [{ figure, settleDate: dates[kind], amount: sign * change }];
  });
}

/**
 * A payable waits for the figures that may still change it, until they are due or its day begins.
 * It cannot wait for ever: a registrar may send nothing for a day without business.
 */
export function draftMoment(rules: SettlementRules, settleDate: string, awaited: string[], now: Date): Date {
  const lastDue = Math.max(now.getTime(), ...awaited.map((tradeDate) => dataDueAt(rules, tradeDate).getTime()));
  return new Date(Math.min(lastDue, momentAt(settleDate, "00:00").getTime()));
}

/** The settlement day itself or, once that is gone, the first day on which the custodian can still pay. */
export function payDateFor({ calendar, terms }: SettlementRules, type: SettlementType, due: string, now: Date): string {
  const earliest = addDays(beijingDate(now), beijingTime(now) < terms.timing.cutoff ? 0 : 1);
  let date = due > earliest ? due : earliest;
  while (!isWorkingDay(calendar, calendarKindFor(terms.timing, type), date)) date = addDays(date, 1);
  return date;
}

/** The time of day by which the money is due, where the terms state one. No payment is made after the cut-off. */
export function dueTimeOf(terms: SettlementRules["terms"], type: SettlementType, net: bigint): string | null {
  const { timing, settlement } = terms;
  if (net > 0n) return settlement.receivableBy;
  const stated = [type === "REDEMPTION" && settlement.payableBy, timing.arriveByType?.[type]];
  return stated.flatMap((time) => (time && time <= timing.cutoff ? [time] : [])).sort()[0] ?? null;
}
