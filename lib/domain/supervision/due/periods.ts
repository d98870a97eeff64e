import type { Cycle } from "@/lib/domain/agreements/duties/things-due";
import { lastDayOf, monthAfter, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { addDays, addMonths } from "@/lib/domain/platform/time";

/** The months in which a cycle's periods end. */
const ENDS_IN: Partial<Record<Cycle, (month: number) => boolean>> = {
  month: () => true,
  quarter: (month) => month % 3 === 0,
  "first-half": (month) => month === 6,
  "half-year": (month) => month % 6 === 0,
  year: (month) => month === 12,
};

const CONTRACT_MONTHS: Partial<Record<Cycle, number>> = { "contract-half-year": 6, "contract-year": 12 };

/** The last days of a cycle's periods, from one day to another. A contract's own periods need its `effectiveDate`. */
export function periodEnds(cycle: Cycle, from: string, to: string, effectiveDate: string | null): string[] {
  const ends: string[] = [];
  const [endsIn, months] = [ENDS_IN[cycle], CONTRACT_MONTHS[cycle]];
  for (let month = monthOf(from); endsIn && lastDayOf(month) <= to; month = monthAfter(month))
    if (endsIn(Number(month.slice(5)))) ends.push(lastDayOf(month));
  for (let count = 1; months && effectiveDate; count++) {
    const end = addDays(addMonths(effectiveDate, count * months), -1);
    if (end > to) break;
    if (end >= from) ends.push(end);
  }
  return ends;
}

/** Any day will do for an event, and for a contract's period while the contract's start is not known. */
export function isPeriodEnd(cycle: Cycle, date: string, effectiveDate: string | null): boolean {
  if (cycle === "event" || (cycle in CONTRACT_MONTHS && !effectiveDate)) return true;
  return periodEnds(cycle, date, date, effectiveDate).length > 0;
}

/** The latest that ended before `today`. */
export const lastPeriodEnd = (cycle: Cycle, today: string): string | undefined =>
  periodEnds(cycle, addMonths(today, -13), addDays(today, -1), null).at(-1);
