import type { Clock } from "@/lib/server/platform/clock";

export type TestClock = Clock & { set(iso: string): void; advance(minutes: number): void };

/** A business clock that stands still until a test moves it. */
export function fixedClock(start: string): TestClock {
  let nowMs = Date.parse(start);
  let seenOffsetMs = 0;
  return {
    now: () => new Date(nowMs),
    set: (iso) => void (nowMs = Date.parse(iso)),
    advance: (minutes) => void (nowMs += minutes * 60_000),
    setOffset(offsetMs) {
      // Every write repeats the stored offset, which must not start this clock ticking.
      if (offsetMs === seenOffsetMs) return;
      seenOffsetMs = offsetMs;
      // Callers work the offset out from real time a moment earlier; rounding takes that moment out again.
      nowMs = Math.floor((Date.now() + offsetMs) / 1000) * 1000;
    },
  };
}
