import { refusal } from "@/lib/domain/platform/refusal";
import { addDays, weekdayOf } from "@/lib/domain/platform/time";

export interface CalendarYear {
  /** False while the dates are second-hand: usable, but shown as unconfirmed. */
  confirmed: boolean;
  /** Weekdays on which everything is shut. */
  holidays: string[];
  /** Weekend days on which banks work (调休) and exchanges do not. */
  makeupWorkdays: string[];
  /** Days on which banks work and the exchanges are shut. */
  exchangeOnlyClosures: string[];
}

/** By year, such as "2026". */
export type Calendar = Record<string, CalendarYear>;

export const CALENDAR_KINDS = ["exchange", "bank"] as const;
export type CalendarKind = (typeof CALENDAR_KINDS)[number];

const yearOf = (date: string): string => date.slice(0, 4);

/** A year without data is refused, never guessed from its weekdays. */
export function calendarYearOf(calendar: Calendar, date: string): CalendarYear {
  const year = calendar[yearOf(date)];
  if (!year) throw refusal("CALENDAR_YEAR_UNKNOWN", { year: yearOf(date) });
  return year;
}

export function isWorkingDay(calendar: Calendar, kind: CalendarKind, date: string): boolean {
  const year = calendarYearOf(calendar, date);
  if (year.holidays.includes(date)) return false;
  const isWeekday = weekdayOf(date) % 6 !== 0;
  return kind === "bank"
    ? isWeekday || year.makeupWorkdays.includes(date)
    : isWeekday && !year.exchangeOnlyClosures.includes(date);
}

/** The nth working day after `date`, or before it for a negative n. `date` itself is never counted; 0 returns it. */
export function addWorkingDays(calendar: Calendar, kind: CalendarKind, date: string, days: number): string {
  let day = date;
  for (let left = Math.abs(days); left > 0;) {
    day = addDays(day, Math.sign(days));
    if (isWorkingDay(calendar, kind, day)) left--;
  }
  return day;
}

/** The last working day that the calendar knows on or before `upTo`; its very first, if it knows none so early. */
export function latestWorkingDay(calendar: Calendar, kind: CalendarKind, upTo: string): string {
  const years = Object.keys(calendar).sort();
  for (const year of years.filter((known) => known <= yearOf(upTo)).reverse()) {
    for (let day = year === yearOf(upTo) ? upTo : `${year}-12-31`; yearOf(day) === year; day = addDays(day, -1)) {
      if (isWorkingDay(calendar, kind, day)) return day;
    }
  }
  return addWorkingDays(calendar, kind, addDays(`${years[0] ?? yearOf(upTo)}-01-01`, -1), 1);
}
