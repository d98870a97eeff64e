import { addWorkingDays } from "@/lib/domain/agreements/calendar/calendar";
import { attempt } from "@/lib/domain/platform/refusal";
import { beijingDate, momentAt, toIso } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { runtime } from "@/lib/server/platform/runtime";

interface Shell {
  now: string;
  demo: boolean;
  embedded: boolean;
  /** 09:30 on the next working day, where the demo's calendar knows it. */
  nextMorning: string | null;
}

async function morningAfter(now: Date): Promise<string | null> {
  const calendar = await loadCalendar();
  const day = attempt(() => addWorkingDays(calendar, "exchange", beijingDate(now), 1));
  return day.ok ? toIso(momentAt(day.value, "09:30")) : null;
}

export async function getShell(): Promise<Shell> {
  const { clock, settings, engine } = runtime();
  const now = clock.now();
  const nextMorning = settings.demo ? await morningAfter(now) : null;
  return { now: toIso(now), demo: settings.demo, embedded: engine === "embedded", nextMorning };
}
