import { latestWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { addDays, beijingDate, momentAt } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { runtime } from "@/lib/server/platform/runtime";
import { StartupError } from "@/lib/server/platform/startup-error";
import { seedCast } from "./cast";
import { clearUnfinishedDemo } from "./clear-unfinished";
import { writeCredentialsFile } from "./credentials-file";
import { playScenes } from "./play-scenes";

const HISTORY_DAYS = 45;

const TAKE_SEEDING_LOCK = `
  SET LOCAL idle_in_transaction_session_timeout = 0;
  SELECT pg_advisory_xact_lock(hashtext('hufu:demo'))`;

/** Loads the sample data once, however many instances start at once, and writes this instance's demo.json. */
export async function loadDemo(play = playScenes): Promise<void> {
  const { engine, sql } = runtime();
  // The embedded database is held by one process, and an open transaction there would block every other.
  if (engine === "embedded") await seedOnce(play);
  else {
    await sql.transaction(async (session) => {
      await session.exec(TAKE_SEEDING_LOCK);
      await seedOnce(play);
    });
  }
  await writeCredentialsFile();
}

async function seedOnce(play: typeof playScenes): Promise<void> {
  const { db, clock } = runtime();
  const { demo, seeded, clockOffsetMs } = await db.installation.findFirstOrThrow();
  if (!demo) throw new StartupError("This database holds a real installation, which takes no sample data.");
  // Another instance may have set the clock while this one waited.
  if (seeded) return clock.setOffset(Number(clockOffsetMs));

  await clearUnfinishedDemo();
  const { founding, start } = await chooseDates();
  await travel(founding);
  await play(await seedCast("demo"), start, travel);
  await travel(start);
  await db.installation.updateMany({ data: { seeded: true } });
}

async function chooseDates(): Promise<{ founding: Date; start: Date }> {
  const calendar = await loadCalendar();
  const { demoStart } = runtime().settings;
  const start = demoStart ?? momentAt(latestWorkingDay(calendar, "exchange", beijingDate(new Date())), "09:30");
  const earlier = addDays(beijingDate(start), -HISTORY_DAYS);
  if ([earlier, beijingDate(start)].some((date) => !calendar[date.slice(0, 4)])) {
    const years = Object.keys(calendar).sort();
    throw new StartupError(
      `DEMO_START must lie between ${years[0]}-03-01 and ${years.at(-1)}-12-31, where the calendar is known.`,
    );
  }
  return { founding: momentAt(latestWorkingDay(calendar, "exchange", earlier), "09:00"), start };
}

/** Sets the business clock, which ticks on from there. */
async function travel(moment: Date): Promise<void> {
  const { db, clock } = runtime();
  const clockOffsetMs = moment.getTime() - Date.now();
  await db.installation.updateMany({ data: { clockOffsetMs } });
  clock.setOffset(clockOffsetMs);
}
