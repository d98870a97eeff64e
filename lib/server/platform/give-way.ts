import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { Turns } from "./turns";

/** A request does more than its write, and a client's next one follows soon. */
const BUSY_FOR_MS = 100;
/** While people write, long work gets a fifth of the time, so that it still ends on the busiest day. */
const REST_PER_WORK = 4;
const LOOK_EVERY_MS = 20;

const turns = new Turns({ atOnce: () => 1, maxWaiting: 1_000, maxWaitMs: 600_000 });
const writes = { inHand: 0, lastEnded: -Infinity };

/** Tells long work of a write that someone is waiting for. */
export function hasRightOfWay<T>(write: Promise<T>): Promise<T> {
  writes.inHand++;
  return write.finally(() => {
    writes.inHand--;
    writes.lastEnded = performance.now();
  });
}

const isBusy = (): boolean => writes.inHand > 0 || performance.now() - writes.lastEnded < BUSY_FOR_MS;

/**
 * One step of work that takes minutes in all. The process runs one such step at a time, however many people ask, and
 * rests after it while payments are being written.
 */
export function givingWay<T>(step: () => Promise<T>): Promise<T> {
  return turns.run(async () => {
    const started = performance.now();
    const result = await step();
    const until = performance.now() + (performance.now() - started) * REST_PER_WORK;
    await setImmediate();
    while (isBusy() && performance.now() < until) await sleep(LOOK_EVERY_MS);
    return result;
  });
}
