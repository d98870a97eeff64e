import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import type { Tx } from "@/lib/server/platform/database/client";
import { runtime } from "@/lib/server/platform/runtime";

const cached = new WeakMap<object, { version: number; calendar: Calendar }>();

/** The shipped years, overlaid by those that the operator has saved. Each save raises the version. */
export async function calendarAtVersion(client: Tx, version: number): Promise<Calendar> {
  const installation = await runtime();
  const known = cached.get(installation);
  if (known?.version === version) return known.calendar;
  const saved = await client.calendarYear.findMany();
  const calendar = { ...KNOWN_YEARS, ...Object.fromEntries(saved.map(({ year, ...days }) => [year, days])) };
  cached.set(installation, { version, calendar });
  return calendar;
}

/** For queries. Inside a write, use `w.calendar()`. */
export async function loadCalendar(): Promise<Calendar> {
  const { db } = await runtime();
  const { calendarVersion } = await db.installation.findFirstOrThrow({ select: { calendarVersion: true } });
  return calendarAtVersion(db, calendarVersion);
}
