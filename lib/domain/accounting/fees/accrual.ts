import { anyHoldsOn, type Spell } from "@/lib/domain/accounting/exceptions/spell";
import {
  addWorkingDays,
  type Calendar,
  type CalendarKind,
  isWorkingDay,
} from "@/lib/domain/agreements/calendar/calendar";
import { daysInYearOf, lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import { divideHalfUp } from "@/lib/domain/platform/money/money";
import { addDays } from "@/lib/domain/platform/time";
import { RATE_SCALE, scaledRate } from "./rate";

/** H = E × annual rate ÷ days in that year, E being net assets less the exclusion and never below 0. */
export function accrueDay(
  date: string,
  netAssets: bigint,
  excluded: bigint,
  annualRate: string,
): { base: bigint; fee: bigint } {
  const base = netAssets > excluded ? netAssets - excluded : 0n;
  return { base, fee: divideHalfUp(base * scaledRate(annualRate), RATE_SCALE * BigInt(daysInYearOf(date))) };
}

/** The day whose net assets bear `date`'s fee: the last one before it that is valued, or should have been. */
export function baseDayOf(
  calendar: Calendar,
  kind: CalendarKind,
  date: string,
  valued: { has(day: string): boolean },
  suspensions?: readonly Spell[],
): string {
  let day = addDays(date, -1);
  while (!valued.has(day) && (anyHoldsOn(suspensions, day) || !isWorkingDay(calendar, kind, day)))
    day = addDays(day, -1);
  return day;
}

export const payByOf = (calendar: Calendar, kind: CalendarKind, month: string, workingDays: number): string =>
  addWorkingDays(calendar, kind, lastDayOf(month), workingDays);
