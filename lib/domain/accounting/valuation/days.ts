import {
  addWorkingDays,
  type Calendar,
  type CalendarKind,
  isWorkingDay,
} from "@/lib/domain/agreements/calendar/calendar";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { daysFrom, firstDayOf, lastDayOf, monthAfter, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { FieldProblem } from "@/lib/domain/platform/refusal";
import { addDays, daysBetween } from "@/lib/domain/platform/time";

/** A fund that moves to Hufu may bring this much history, enough for any fee still unpaid. */
export const DAYS_BEFORE_OPENING = 100;

/** Funds report on these days even when the markets are shut. */
const isHalfYearEnd = (date: string): boolean => /-(?:06-30|12-31)$/.test(date);

export function problemWithDay(
  calendar: Calendar,
  kind: CalendarKind,
  date: string,
  { opened, today }: { opened: string; today: string },
): Omit<FieldProblem, "field"> | null {
  if (date > today) return { code: "VALUATION_IN_FUTURE", params: { date: today } };
  if (daysBetween(date, opened) > DAYS_BEFORE_OPENING)
    return { code: "VALUATION_TOO_EARLY", params: { date: addDays(opened, -DAYS_BEFORE_OPENING) } };
  if (!calendar[date.slice(0, 4)]) return { code: "CALENDAR_YEAR_UNKNOWN", params: { year: date.slice(0, 4) } };
  return isWorkingDay(calendar, kind, date) || isHalfYearEnd(date)
    ? null
    : { code: "NOT_A_VALUATION_DAY", params: { date } };
}

/** The last day on which a day's valuation may come. */
export const valuationDue = (calendar: Calendar, { timing, valuation }: Terms, date: string): string =>
  addWorkingDays(calendar, timing.calendar, date, valuation.lagDays);

/**
 * The first day whose valuation fees need; they accrue from the day after. A month's last valuation only opens the
 * next month. A fund that was already open when its valuations began owes for that whole month, or since it opened.
 */
export function valuedFrom(calendar: Calendar, kind: CalendarKind, firstValued: string, opened: string): string {
  const month = monthOf(firstValued);
  const restOfMonth = daysFrom(addDays(firstValued, 1), lastDayOf(month));
  const opensNext = !restOfMonth.some((day) => isWorkingDay(calendar, kind, day));
  const eve = addDays(firstDayOf(opensNext ? monthAfter(month) : month), -1);
  if (opensNext || opened <= eve) return eve;
  return daysFrom(opened, firstValued).find((day) => isWorkingDay(calendar, kind, day)) ?? firstValued;
}
