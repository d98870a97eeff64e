import { addWorkingDays, type Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { type Cycle, type Span, type ThingName, THINGS } from "@/lib/domain/agreements/duties/things-due";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { lastDayOf, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { refusal } from "@/lib/domain/platform/refusal";
import { addDays, addMonths } from "@/lib/domain/platform/time";
import { isPeriodEnd } from "./periods";

/** Months from a month's last day run to a month's last day: two from 30 June end on 31 August. No date rolls. */
function after(calendar: Calendar, { timing }: Terms, date: string, { count, unit }: Span, sign = 1): string {
  if (unit === "working-days") return addWorkingDays(calendar, timing.calendar, date, sign * count);
  if (unit === "days") return addDays(date, sign * count);
  const later = addMonths(date, sign * count);
  return date === lastDayOf(monthOf(date)) ? lastDayOf(monthOf(later)) : later;
}

export interface DueDates {
  /** Where the agreement gives the sender no days of its own, this is `finishBy`. */
  deliverBy: string | null;
  finishBy: string | null;
}

/** Null where the terms state none. A year that the calendar lacks is refused. */
export function dueDatesOf(calendar: Calendar, terms: Terms, thing: ThingName, date: string): DueDates {
  const { prepare, finish } = terms.duties.due[thing] ?? {};
  const finishBy = finish ? after(calendar, terms, date, finish) : null;
  const deliverBy = prepare ? after(calendar, terms, date, prepare, THINGS[thing].isAhead ? -1 : 1) : finishBy;
  return { deliverBy, finishBy };
}

/** A late delivery does not shorten the days that the agreement gives its reviewer. */
export function answerDateOf(
  calendar: Calendar,
  terms: Terms,
  thing: ThingName,
  date: string,
  receivedOn: string,
): string | null {
  const review = terms.duties.due[thing]?.review;
  if (review) return after(calendar, terms, receivedOn, review);
  const { finishBy } = dueDatesOf(calendar, terms, thing, date);
  return finishBy && finishBy < receivedOn ? receivedOn : finishBy;
}

export const cycleOf = ({ duties }: Terms, thing: ThingName): Cycle =>
  duties.due[thing]?.every ?? THINGS[thing].cycles[0];

export function requirePeriodEnd(terms: Terms, thing: ThingName, date: string, field: string): void {
  const cycle = cycleOf(terms, thing);
  if (!isPeriodEnd(cycle, date, terms.supervision.effectiveDate))
    throw refusal("NOT_A_PERIOD_END", { date, cycle: cycle.replaceAll("-", "_") }, field);
}

/** A fund whose contract's start is not stated counts as old enough. */
export function isExempt(
  { duties, supervision: { effectiveDate } }: Terms,
  thing: ThingName,
  periodEnd: string,
): boolean {
  if (!THINGS[thing].isPublished || !effectiveDate) return false;
  return addMonths(effectiveDate, duties.exemptUnderMonths) > addDays(periodEnd, 1);
}
