import { setTimeout as sleep } from "node:timers/promises";

const PAUSE_MS = 50;
/** Long enough for the busiest machine: it tells a hang from slowness, and measures nothing. */
const LIMIT_MS = 120_000;

/** Waits until `holds` does. One that throws does not hold yet. */
export async function until(what: string, holds: () => Promise<boolean> | boolean): Promise<void> {
  for (const deadline = Date.now() + LIMIT_MS; Date.now() < deadline; await sleep(PAUSE_MS)) {
    if (
      await Promise.resolve()
        .then(holds)
        .catch(() => false)
    )
      return;
  }
  throw new Error(`Gave up waiting until ${what}`);
}
