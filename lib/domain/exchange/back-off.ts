const MINUTE = 60;
const HOUR = 3600;

/** Soon at first, since a payment is waiting; then for three days, to outlast a weekend. */
const PAUSES_SECONDS = [5, 30, 2 * MINUTE, 10 * MINUTE, 30 * MINUTE, ...[2, 5, 10, 14, 20, 24].map((n) => n * HOUR)];
const JITTER = 0.1;

export const MAX_TRIES = PAUSES_SECONDS.length + 1;

/** The seconds to wait after so many failed tries, or null to give up. `chance` is from 0 to 1. */
export function pauseAfter(tries: number, chance: number): number | null {
  const pause = PAUSES_SECONDS[tries - 1];
  return pause === undefined ? null : pause * (1 + JITTER * chance);
}
