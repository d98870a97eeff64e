import { expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { scheduleFor } from "./schedule";

// Two working hours before 11:25 is 09:25; before 10:30, yesterday's 16:30.
test.each([
  ["abc-fof", [false, true]],
  ["icbc-hybrid", [false, false]],
  ["cmb-fof", [false, false]],
  ["boc-hybrid", [false, true]],
  ["cmb-qdii", [false, true]],
] as const)("under %s, arriving two hours ahead of 11:25, and of 10:30, is late: %j", (preset, expected) => {
  const late = (arriveBy: string, arrival: string) =>
    scheduleFor(
      KNOWN_YEARS,
      PRESETS[preset].timing,
      { type: "OTHER", payDate: "2026-03-03", arriveBy },
      new Date(`2026-03-03T${arrival}+08:00`),
    ).late;
  expect([late("11:25", "09:25"), late("10:30", "08:30")]).toEqual(expected);
});
