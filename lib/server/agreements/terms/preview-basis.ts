import { type Calendar, latestWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { beijingDate } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { now } from "@/lib/server/platform/runtime";

/** What a browser needs to work out deadlines by terms that are still being typed. */
export async function previewBasis(): Promise<{ calendar: Calendar; payDate: string }> {
  const calendar = await loadCalendar();
  return { calendar, payDate: latestWorkingDay(calendar, "exchange", beijingDate(now())) };
}
