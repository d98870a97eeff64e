import { addWorkingDays, type Calendar, isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import type { ClearingDue } from "@/lib/domain/agreements/duties/clearing";
import { refusal } from "@/lib/domain/platform/refusal";

export const END_OF_DAY = "23:59";

export interface Deadline {
  date: string;
  time: string;
}

export const deadlineAfter = (calendar: Calendar, date: string, { days, time }: ClearingDue): Deadline => ({
  date: addWorkingDays(calendar, "exchange", date, days),
  time: time ?? END_OF_DAY,
});

export function requireTradingDay(calendar: Calendar, date: string, field: string): void {
  if (!isWorkingDay(calendar, "exchange", date)) throw refusal("NOT_A_WORKING_DAY", { date, kind: "exchange" }, field);
}
