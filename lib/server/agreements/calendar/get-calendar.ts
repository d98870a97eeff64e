import { z } from "zod";
import { type CalendarEnd, calendarEnd } from "@/lib/domain/agreements/calendar/calendar-end";
import { type ClosureScope, isShut } from "@/lib/domain/agreements/calendar/change-year";
import { dateText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { plainReader } from "@/lib/server/platform/reader";
import { calendarHistory, calendarYearSchema } from "./calendar-history";
import { calendarOf } from "./load-calendar";

export const calendarViewSchema = z.object({
  version: z.int(),
  today: dateText,
  years: z.record(z.string(), calendarYearSchema),
});

export async function getCalendar(): Promise<z.infer<typeof calendarViewSchema>> {
  const reader = await plainReader(null);
  return { version: reader.calendarVersion, today: beijingDate(reader.now), years: await calendarOf(reader) };
}

export interface CalendarWarnings {
  end: CalendarEnd;
  /** Emergency closures that are today or still to come, soonest first. */
  closures: { date: string; scope: ClosureScope; reason: string }[];
}

/** What everyone is told on every page. */
export async function getCalendarWarnings(): Promise<CalendarWarnings> {
  const { version, today, years } = await getCalendar();
  const year = Number(today.slice(0, 4));
  const history = version > 0 ? await calendarHistory(year, year + 1) : [];
  const closures = history
    .flatMap(({ scope, changed: [date], reason }) => (scope && date ? { date, scope, reason } : []))
    .filter(({ date, scope }) => date >= today && isShut(years, date, scope))
    .filter(({ date }, index, all) => all.findIndex((other) => other.date === date) === index)
    .sort((a, b) => a.date.localeCompare(b.date));
  return { end: calendarEnd(years, today), closures };
}
