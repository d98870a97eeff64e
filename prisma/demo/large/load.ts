import { db } from "@/lib/server/platform/runtime";
import { StartupError } from "@/lib/server/platform/startup-error";
import { loadDemo } from "../load";
import { LARGE_FUNDS } from "./funds";
import { playLargeDemo } from "./play";

export async function loadLargeDemo(): Promise<void> {
  await loadDemo(playLargeDemo);
  // Logs never go back in time, so a past cannot be added to a demo that has begun.
  if ((await db().fund.count({ where: { code: { in: LARGE_FUNDS.map(({ code }) => code) } } })) === 0) {
    throw new StartupError(
      "This database already holds the ordinary demo. Give the large one a DATA_DIR or DATABASE_URL of its own.",
    );
  }
}
