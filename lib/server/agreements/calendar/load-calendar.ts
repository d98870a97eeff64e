import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { runtime } from "@/lib/server/platform/runtime";

const cached = new WeakMap<object, { version: number; calendar: Calendar }>();

/** The shipped years, overlaid by those that the operator has saved. Each save raises the version. */
export async function calendarOf({ tx, calendarVersion: version }: Reader): Promise<Calendar> {
  const installation = runtime();
  const known = cached.get(installation);
  if (known?.version === version) return known.calendar;
  const saved = await tx.calendarYear.findMany();
  const calendar = { ...KNOWN_YEARS, ...Object.fromEntries(saved.map(({ year, ...days }) => [year, days])) };
  cached.set(installation, { version, calendar });
  return calendar;
}

/** For queries. Inside a write, use `calendarOf(w)`. */
export const loadCalendar = async (): Promise<Calendar> => calendarOf(await plainReader(null));
