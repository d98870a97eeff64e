import { calendarYearOf } from "@/lib/domain/agreements/calendar/calendar";
import { notFound, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate, formatMoment, toIso } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { runPeriodicJobsNow } from "@/lib/server/platform/jobs";
import { runtime } from "@/lib/server/platform/runtime";

/** A real installation has no demo route. */
export async function requireDemo(): Promise<void> {
  if (!runtime().settings.demo) throw notFound();
}

export async function moveDemoClock(to: Date): Promise<{ now: string }> {
  await requireDemo();
  const { db, clock } = runtime();
  // There is no way back, and nothing can be paid in a year that the calendar does not know.
  calendarYearOf(await loadCalendar(), beijingDate(to));
  const clockOffsetMs = to.getTime() - Date.now();
  const { count } = await db.installation.updateMany({
    where: { clockOffsetMs: { lte: clockOffsetMs } },
    data: { clockOffsetMs },
  });
  if (count === 0) throw refusal("CLOCK_CANNOT_GO_BACK", { now: formatMoment(clock.now(), true) }, "now");
  clock.setOffset(clockOffsetMs);
  await runPeriodicJobsNow();
  return { now: toIso(clock.now()) };
}
