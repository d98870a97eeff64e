import { z } from "zod";
import { type CalendarEnd, calendarEnd } from "@/lib/domain/agreements/calendar/calendar-end";
import { type ClosureScope, isShut } from "@/lib/domain/agreements/calendar/change-year";
import { dateText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { runtime } from "@/lib/server/platform/runtime";
import { calendarHistory, calendarYearSchema } from "./calendar-history";
import { calendarAtVersion } from "./load-calendar";

export const calendarViewSchema = z.object({
  version: z.int(),
  today: dateText,
  years: z.record(z.string(), calendarYearSchema),
});

export async function getCalendar(): Promise<z.infer<typeof calendarViewSchema>> {
  const { db, clock } = await runtime();
  const { calendarVersion: version } = await db.installation.findFirstOrThrow({ select: { calendarVersion: true } });
  return { version, today: beijingDate(clock.now()), years: await calendarAtVersion(db, version) };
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
