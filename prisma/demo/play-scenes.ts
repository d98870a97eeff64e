import { addWorkingDays, type Calendar, latestWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { attempt } from "@/lib/domain/platform/refusal";
import { beijingDate, MINUTE_MS, momentAt } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import type { Cast } from "./cast";
import { lifecycle } from "./lifecycle";
import type { Setting } from "./scene";
import { SCENES } from "./scenes";
import { stage } from "./stage";

/** The latest moment, not after the start, that has a working morning's first hour behind it. */
function lastMorning(calendar: Calendar, start: Date): Date {
  const day = latestWorkingDay(calendar, "exchange", beijingDate(new Date(start.getTime() - 60 * MINUTE_MS)));
  return new Date(Math.min(start.getTime(), momentAt(day, "09:30").getTime()));
}

export async function playScenes(
  cast: Cast,
  start: Date,
  travel: (moment: Date) => Promise<void>,
  scenes = SCENES,
): Promise<void> {
  const calendar = await loadCalendar();
  const morning = lastMorning(calendar, start);
  const day = (offset: number): string => addWorkingDays(calendar, "exchange", beijingDate(morning), offset);
  const players = stage(cast);
  const setting: Setting = {
    cast,
    stage: players,
    lifecycle: lifecycle(players),
    day,
    knows: (offset) => attempt(() => day(offset)).ok,
    at: (dayOffset, time) => momentAt(day(dayOffset), time),
    minutesAgo: (minutes) => new Date(morning.getTime() - minutes * MINUTE_MS),
  };
  const cues = scenes.flatMap((scene) => scene(setting)).sort(([a], [b]) => a.getTime() - b.getTime());
  for (const [moment, play] of cues) {
    await travel(moment);
    await play();
  }
}
