import { daysBetween } from "@/lib/domain/platform/time";
import type { Calendar } from "./calendar";

const WARNING_DAYS = 45;

export interface CalendarEnd {
  /** The first year from this one on that is not loaded. */
  missingYear: string;
  /** Until the last known day; negative once that is past. */
  daysLeft: number;
  near: boolean;
}

export function calendarEnd(calendar: Calendar, today: string): CalendarEnd {
  let year = Number(today.slice(0, 4));
  while (calendar[year]) year++;
  const daysLeft = daysBetween(today, `${year - 1}-12-31`);
  return { missingYear: String(year), daysLeft, near: daysLeft <= WARNING_DAYS };
}
