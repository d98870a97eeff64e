import { addDays, beijingDate, MINUTE_MS, momentAt } from "@/lib/domain/platform/time";
import { addWorkingDays, type Calendar, type CalendarKind, isWorkingDay } from "./calendar";

/** A day's sessions as ["09:00", "11:30"] pairs, in order and not overlapping. */
export type WorkingHours = readonly (readonly [string, string])[];

function sessionsOn(date: string, hours: WorkingHours): [opens: number, closes: number][] {
  return hours.map(([opens, closes]) => [momentAt(date, opens).getTime(), momentAt(date, closes).getTime()]);
}

/** Whole working minutes from one moment to another; negative when `to` is the earlier. */
export function workingMinutesBetween(
  calendar: Calendar,
  kind: CalendarKind,
  hours: WorkingHours,
  from: Date,
  to: Date,
): number {
  if (to < from) return 0 - workingMinutesBetween(calendar, kind, hours, to, from);
  const lastDay = beijingDate(to);
  let workedMs = 0;
  for (let day = beijingDate(from); day <= lastDay; day = addDays(day, 1)) {
    if (!isWorkingDay(calendar, kind, day)) continue;
    for (const [opens, closes] of sessionsOn(day, hours)) {
      workedMs += Math.max(0, Math.min(closes, to.getTime()) - Math.max(opens, from.getTime()));
    }
  }
  return Math.floor(workedMs / MINUTE_MS);
}

/** The latest moment that still leaves `minutes` of working time before `end`: 13:00 rather than 11:30. */
export function subtractWorkingMinutes(
  calendar: Calendar,
  kind: CalendarKind,
  hours: WorkingHours,
  end: Date,
  minutes: number,
): Date {
  if (minutes === 0) return end;
  let neededMs = minutes * MINUTE_MS;
  let day = beijingDate(end);
  if (!isWorkingDay(calendar, kind, day)) day = addWorkingDays(calendar, kind, day, -1);
  // Ends at the latest where the calendar does, with its refusal.
  for (;;) {
    for (const [opens, closes] of sessionsOn(day, hours).reverse()) {
      const until = Math.min(closes, end.getTime());
      if (until - opens >= neededMs) return new Date(until - neededMs);
      neededMs -= Math.max(0, until - opens);
    }
    day = addWorkingDays(calendar, kind, day, -1);
  }
}
