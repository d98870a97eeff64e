import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "@/lib/domain/platform/time";
import { isWorkingDay } from "./calendar";
import { calendarEnd } from "./calendar-end";
import { changedDays, CLOSURE_SCOPES, isShut, readYear, withClosure } from "./change-year";
import { readDays } from "./day-list";
import { calendarEffect } from "./effect";
import { KNOWN_YEARS } from "./known-years";

const NONE = { holidays: [], makeupWorkdays: [], exchangeOnlyClosures: [] };

test.each([
  ["2028-02-29", ["2028-02-29"]],
  ["５/１", ["2028-05-01"]],
  ["09-30 ~ 10-01", ["2028-09-30", "2028-10-01"]],
  ["10月1日至3日", ["2028-10-01", "2028-10-02", "2028-10-03"]],
])("%s is read", (entry, value) => expect(readDays("2028", entry)).toEqual({ ok: true, value }));

test.each(["", "02-30", "2027-12-31", "10-07~10-01", "10-01~", "10-01~10-02~10-03", "3日", "国庆"])(
  "%j is refused",
  (entry) => expect(readDays("2028", entry)).toMatchObject({ code: "NOT_A_DAY_OF_YEAR" }),
);

test("every shipped year reads back as itself, unconfirmed", () => {
  for (const [year, days] of Object.entries(KNOWN_YEARS))
    expect(readYear(year, days)).toEqual({ ...days, confirmed: false });
});

test("a holiday's weekends are left out, and contradictions are refused", () => {
  expect(readYear("2026", { ...NONE, holidays: ["4月4日至6日"] }).holidays).toEqual(["2026-04-06"]);
  expect(() => readYear("2026", { ...NONE, makeupWorkdays: ["03-03"] })).toThrow("MAKEUP_ON_WEEKDAY");
  expect(() => readYear("2026", { ...NONE, holidays: ["04-04~04-06"], makeupWorkdays: ["04-04"] })).toThrow(
    "ALSO_A_HOLIDAY",
  );
});

test("a closure shuts its own day, for those that it names, and no other", () => {
  const days = fc.integer({ min: 0, max: 364 }).map((day) => addDays("2026-01-01", day));
  const property = fc.property(days, fc.constantFrom(...CLOSURE_SCOPES), (date, scope) => {
    fc.pre(!isShut(KNOWN_YEARS, date, scope));
    const after = { 2026: withClosure(KNOWN_YEARS, date, scope) };
    expect(changedDays(KNOWN_YEARS[2026], after[2026])).toEqual([date]);
    expect(isWorkingDay(after, "exchange", date)).toBe(false);
    expect(isWorkingDay(after, "bank", date)).toBe(scope === "exchange");
  });
  fc.assert(property, { seed: 1, examples: [["2026-02-14", "all"]] });
});

test.each([
  ["2027-11-15", "2028", false],
  ["2027-11-16", "2028", true],
  ["2029-06-01", "2029", true],
])("on %s the missing year is %s, near: %s", (today, missingYear, near) => {
  expect(calendarEnd({ ...KNOWN_YEARS, 2030: KNOWN_YEARS[2026]! }, today)).toMatchObject({ missingYear, near });
});

test("a closure the day before moves a deadline that counts back into that day", () => {
  const timing = {
    calendar: "exchange" as const,
    hours: [["09:00", "17:00"]] as [string, string][],
    cutoff: "17:00",
    leadBeforeArrival: { minutes: 120, count: "working" as const },
  };
  const payment = { type: "OTHER", payDate: "2026-03-05", arriveBy: "10:00" } as const;
  const fixed = new Date("2026-03-04T16:00:00+08:00");
  const closed = { 2026: withClosure(KNOWN_YEARS, "2026-03-04", "all") };
  expect(calendarEffect(KNOWN_YEARS, timing, payment, fixed)).toBeNull();
  expect(calendarEffect(closed, timing, payment, fixed)).toEqual({
    kind: "deadline",
    deadline: "2026-03-03T16:00:00+08:00",
  });
  expect(calendarEffect(closed, timing, payment, null)).toBeNull();
});
