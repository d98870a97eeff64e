import { addWorkingDays, type Calendar, isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import type { SupervisionTerms } from "@/lib/domain/agreements/limits/supervision-terms";
import { attempt } from "@/lib/domain/platform/refusal";
import { addDays, weekdayOf } from "@/lib/domain/platform/time";
import type { BookKind } from "./compare-books";

type BookTerms = SupervisionTerms["books"];
export type Frequency = NonNullable<BookTerms[BookKind]>;

const mondayOf = (date: string): string => addDays(date, -((weekdayOf(date) + 6) % 7));

/** Whether books must be compared for this day. Beyond the calendar that cannot be told, and nothing is asked. */
export function isDueOn(calendar: Calendar, frequency: Frequency, date: string): boolean {
  const due = attempt(() => {
    if (!isWorkingDay(calendar, "exchange", date)) return false;
    if (frequency !== "weekly" && frequency !== "monthly") return true;
    if (frequency === "weekly") return mondayOf(addWorkingDays(calendar, "exchange", date, 1)) !== mondayOf(date);
    for (let day = addDays(date, 1); day.startsWith(date.slice(0, 7)); day = addDays(day, 1))
      if (isWorkingDay(calendar, "exchange", day)) return false;
    return true;
  });
  return due.ok && due.value;
}

/** How far back a missing table is still asked for: far enough to hold a month's end. */
export const MISSING_DAYS = 35;

/** The recent due days whose books should be in by now: a day's are made up `lag` trading days later, by the close. */
export function daysOwed(calendar: Calendar, frequency: Frequency, today: string, lag: number): string[] {
  const recent = Array.from({ length: MISSING_DAYS }, (_, back) => addDays(today, -back - 1));
  return recent
    .filter((date) => isDueOn(calendar, "daily", date))
    .slice(lag)
    .filter((date) => isDueOn(calendar, frequency, date));
}
