import { setImmediate } from "node:timers/promises";

const TURN_MS = 15;

/** Await what this gives at each step of a long loop: every few milliseconds it lets other requests have a turn. */
export function pace(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < TURN_MS) return;
    await setImmediate();
    since = performance.now();
  };
}
