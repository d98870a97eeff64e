import { expect, test } from "vitest";
import { MAX_TRIES, pauseAfter } from "./back-off";

test("pauses grow, outlast a weekend, and end", () => {
  const pauses = Array.from({ length: MAX_TRIES - 1 }, (_, index) => pauseAfter(index + 1, 0)!);
  expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
  expect(pauses.reduce((sum, pause) => sum + pause)).toBeGreaterThan(72 * 3600);
  expect(pauseAfter(MAX_TRIES, 0)).toBeNull();
});
