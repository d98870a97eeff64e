import { z } from "zod";
import { addWorkingDays, type Calendar, isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { calendarKindFor } from "@/lib/domain/agreements/calendar/deadline";
import { SETTLEMENT_KINDS, type SettlementKind } from "@/lib/domain/agreements/terms/money-terms";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { reportTo } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { dateText, text } from "@/lib/domain/platform/text";
import { momentAt } from "@/lib/domain/platform/time";

/** What the registrar confirms for a trade date: the kind that each settles with, and its sign in the fund's account. */
export const FIGURE_RULES = {
  subscription: { kind: "subscription", sign: 1n },
  switchIn: { kind: "switchIn", sign: 1n },
  redemption: { kind: "redemption", sign: -1n },
  redemptionFee: { kind: "redemption", sign: -1n },
  switchOut: { kind: "switchOut", sign: -1n },
  switchFee: { kind: "switchOut", sign: -1n },
} as const satisfies Record<string, { kind: SettlementKind; sign: bigint }>;

export type Figure = keyof typeof FIGURE_RULES;
export const FIGURES = Object.keys(FIGURE_RULES) as [Figure, ...Figure[]];

export const eachFigure = <T>(valueOf: (figure: Figure) => T): Record<Figure, T> =>
  Object.fromEntries(FIGURES.map((figure) => [figure, valueOf(figure)])) as Record<Figure, T>;

/** Decimal strings, none negative. */
export type Amounts = Record<Figure, string>;
export type SettleDates = Record<SettlementKind, string>;

/** One fund's trade date, whole: a figure that is left out is nil. */
export const registrarRowSchema = z
  .strictObject({
    fundCode: text(20),
    tradeDate: dateText,
    currency: z.enum(CURRENCIES).default("CNY"),
    ...eachFigure(() => text(64).optional()),
  })
  .transform((row, context) => ({
    fundCode: row.fundCode,
    tradeDate: row.tradeDate,
    currency: row.currency,
    amounts: eachFigure((figure) => {
      const read = parseAmount(row[figure] ?? "0", row.currency, { allowZero: true });
      return toDecimal(reportTo(context, read, [figure]) ?? 0n, row.currency);
    }),
  }));
export type TypedRegistrarRow = z.input<typeof registrarRowSchema>;
export type RegistrarRow = z.output<typeof registrarRowSchema>;

export interface SettlementRules {
  calendar: Calendar;
  terms: Pick<Terms, "timing" | "settlement">;
}

const workingDaysFrom = ({ calendar, terms }: SettlementRules, date: string, days: number): string =>
  addWorkingDays(calendar, calendarKindFor(terms.timing, "REDEMPTION"), date, days);

export const nextSettlementDay = (rules: SettlementRules, date: string): string => workingDaysFrom(rules, date, 1);

export function settleDatesOf(rules: SettlementRules, tradeDate: string): SettleDates {
  const { lagDays } = rules.terms.settlement;
  const dates = SETTLEMENT_KINDS.map((kind) => [kind, workingDaysFrom(rules, tradeDate, lagDays[kind])]);
  return Object.fromEntries(dates) as SettleDates;
}

/** The trade dates whose figures meet on a settlement day, earliest first. */
export function tradeDatesOf(rules: SettlementRules, settleDate: string): string[] {
  const lags = new Set(Object.values(rules.terms.settlement.lagDays));
  return [...lags].map((lag) => workingDaysFrom(rules, settleDate, -lag)).sort();
}

export function dataDueAt(rules: SettlementRules, tradeDate: string): Date {
  const { days, time } = rules.terms.settlement.registrarDataDue;
  return momentAt(workingDaysFrom(rules, tradeDate, days), time ?? "23:59");
}

/** The opening balance already holds whatever settled before the fund was opened here. */
export function requireTradeDate(
  rules: SettlementRules,
  tradeDate: string,
  { opened, today }: { opened: string; today: string },
): void {
  const kind = calendarKindFor(rules.terms.timing, "REDEMPTION");
  if (tradeDate > today) throw refusal("TRADE_DATE_IN_FUTURE", { date: today }, "tradeDate");
  if (!isWorkingDay(rules.calendar, kind, tradeDate))
    throw refusal("TRADE_DATE_NOT_WORKING", { date: tradeDate }, "tradeDate");
  if (Object.values(settleDatesOf(rules, tradeDate)).every((date) => date < opened))
    throw refusal("SETTLED_BEFORE_OPENING", { date: opened }, "tradeDate");
}
