import { z } from "zod";
import { CLOSURE_SCOPES } from "@/lib/domain/agreements/calendar/change-year";
import { dateText, momentText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { db } from "@/lib/server/platform/runtime";

export const calendarYearSchema = z.object({
  confirmed: z.boolean(),
  holidays: z.array(dateText),
  makeupWorkdays: z.array(dateText),
  exchangeOnlyClosures: z.array(dateText),
});

/** The body of a `calendar.set` entry in the operator's log. It holds the whole year, so that it stands alone. */
const eventSchema = z.object({
  year: z.string(),
  version: z.int(),
  change: z.enum(["load", "edit", "confirm", "closure"]),
  reason: z.string(),
  days: calendarYearSchema,
  changed: z.array(dateText),
  scope: z.enum(CLOSURE_SCOPES).optional(),
});
export type CalendarEvent = z.infer<typeof eventSchema>;

export const calendarChangeSchema = eventSchema.extend({ at: momentText, actor: z.object({ name: z.string() }) });
export type CalendarChange = z.infer<typeof calendarChangeSchema>;

export const subjectOfYear = (year: string | number): string => `calendar:${year}`;

/** Every change to these years, newest first. */
export async function calendarHistory(...years: (string | number)[]): Promise<CalendarChange[]> {
  const entries = await db().logEntry.findMany({
    where: { subjectId: { in: years.map(subjectOfYear) } },
    select: { at: true, body: true },
    orderBy: { seq: "desc" },
  });
  return entries.map(({ at, body }) => calendarChangeSchema.parse({ ...(body as object), at: toIso(at) }));
}
