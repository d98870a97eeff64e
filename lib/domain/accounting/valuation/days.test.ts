import { expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { valuedFrom } from "./days";

test.each([
  ["a month's last valuation opens the next", "2026-01-30", "2026-03-03", "2026-01-31"],
  ["a fund already open owes for the whole month", "2026-02-10", "2026-01-05", "2026-01-31"],
  ["a new fund owes from its first working day", "2026-02-10", "2026-02-07", "2026-02-09"],
  ["history from before opening starts where it starts", "2026-02-10", "2026-03-03", "2026-02-10"],
])("%s", (_why, firstValued, opened, expected) => {
  expect(valuedFrom(KNOWN_YEARS, "exchange", firstValued, opened)).toBe(expected);
});
