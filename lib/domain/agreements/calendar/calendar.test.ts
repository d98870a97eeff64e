import fc from "fast-check";
import { expect, it } from "vitest";
import { addDays, momentAt } from "@/lib/domain/platform/time";
import published from "@/tests/cases/calendar.json";
import { addWorkingDays, CALENDAR_KINDS, isWorkingDay, latestWorkingDay } from "./calendar";
import { KNOWN_YEARS } from "./known-years";
import { subtractWorkingMinutes, workingMinutesBetween } from "./working-time";

const seeded = { seed: 5, numRuns: 300 };
const hours = [
  ["09:00", "11:30"],
  ["13:00", "17:00"],
] as const;
const kinds = fc.constantFrom(...CALENDAR_KINDS);
const dates = fc.nat(2800).map((days) => addDays("2019-06-01", days));

it("ships the published years", () => expect(KNOWN_YEARS).toEqual(published.years));

it.each([
  ["2026-03-03", true, true],
  ["2026-03-07", false, false],
  ["2026-10-01", false, false],
  ["2026-10-10", false, true],
  ["2024-02-09", false, true],
])("on %s the exchange works: %s, and banks: %s", (date, exchange, bank) => {
  expect([isWorkingDay(KNOWN_YEARS, "exchange", date), isWorkingDay(KNOWN_YEARS, "bank", date)]).toEqual([
    exchange,
    bank,
  ]);
});

it("names the year that it would have to guess", () => {
  expect(() => addWorkingDays(KNOWN_YEARS, "bank", "2027-12-31", 1)).toThrow(
    expect.objectContaining({ code: "CALENDAR_YEAR_UNKNOWN", details: { params: { year: "2028" } } }),
  );
});

it("returns to a working day after counting there and back", () => {
  fc.assert(
    fc.property(kinds, dates, fc.integer({ min: -30, max: 30 }), (kind, date, days) => {
      const start = latestWorkingDay(KNOWN_YEARS, kind, date);
      expect(addWorkingDays(KNOWN_YEARS, kind, addWorkingDays(KNOWN_YEARS, kind, start, days), -days)).toBe(start);
    }),
    seeded,
  );
});

it.each([
  ["2026-10-07", "2026-09-30"],
  ["2027-01-03", "2026-12-31"],
  ["2035-06-01", "2027-12-31"],
  ["2001-01-01", "2019-01-02"],
])("the latest known trading day up to %s is %s", (upTo, day) => {
  expect(latestWorkingDay(KNOWN_YEARS, "exchange", upTo)).toBe(day);
});

it("leaves lunch, nights and weekends out of working minutes", () => {
  const [friday, monday] = [momentAt("2026-03-06", "11:00"), momentAt("2026-03-09", "09:10")];
  expect(workingMinutesBetween(KNOWN_YEARS, "exchange", hours, friday, monday)).toBe(280);
  expect(workingMinutesBetween(KNOWN_YEARS, "exchange", hours, monday, friday)).toBe(-280);
});

it("counts back to the very last minute that leaves enough", () => {
  fc.assert(
    fc.property(kinds, dates, fc.nat(1439), fc.integer({ min: 1, max: 2000 }), (kind, date, minute, lead) => {
      const end = new Date(momentAt(date, "00:00").getTime() + minute * 60_000);
      const start = subtractWorkingMinutes(KNOWN_YEARS, kind, hours, end, lead);
      expect(workingMinutesBetween(KNOWN_YEARS, kind, hours, start, end)).toBe(lead);
      expect(workingMinutesBetween(KNOWN_YEARS, kind, hours, new Date(start.getTime() + 60_000), end)).toBe(lead - 1);
    }),
    seeded,
  );
});
