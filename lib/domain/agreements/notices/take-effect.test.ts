import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { type PresetId, PRESETS } from "@/lib/domain/agreements/terms/presets";
import { beijingTime, momentAt } from "@/lib/domain/platform/time";
import { standingAt, succession, takeEffect } from "./take-effect";

type Case = { date?: string; statedAt?: Date | null; noticeDate?: string; isChange?: boolean };

/** Received at 10:00 and confirmed at 11:00 on `date`. */
function outcome(preset: PresetId, { date = "2026-03-03", statedAt = null, noticeDate = date, isChange = true }: Case) {
  const times = { noticeDate, statedAt, receivedAt: momentAt(date, "10:00"), confirmedAt: momentAt(date, "11:00") };
  return takeEffect(KNOWN_YEARS, PRESETS[preset], times, isChange);
}

function effect(preset: PresetId, example: Case) {
  const result = outcome(preset, example);
  if (!result.ok) throw new Error(result.code);
  return result.value;
}

describe("the moment", () => {
  const stated = [null, "09:00", "10:30", "11:00", "14:00"];
  it.each([
    ["abc-fof", ["11:00", "11:00", "11:00", "11:00", "11:00"]],
    ["icbc-hybrid", ["10:00", "10:00", "10:30", "11:00", "14:00"]],
    ["cmb-fof", ["11:00", "11:00", "11:00", "11:00", "14:00"]],
    ["boc-hybrid", ["NOTICE_TIME_REQUIRED", "NOTICE_TIME_PASSED", "NOTICE_TIME_PASSED", "11:00", "14:00"]],
    ["cmb-qdii", ["11:00", "11:00", "11:00", "11:00", "14:00"]],
  ] as const)("under %s, for each stated time", (preset, expected) => {
    const outcomes = stated.map((time) => outcome(preset, { statedAt: time ? momentAt("2026-03-03", time) : null }));
    expect(outcomes.map((one) => (one.ok ? beijingTime(one.value.effectiveAt) : one.code))).toEqual(expected);
  });

  it("waits for a later notice date only where the terms say so", () => {
    expect(effect("cmb-fof", { noticeDate: "2026-03-05" }).effectiveAt).toEqual(momentAt("2026-03-05", "00:00"));
    expect(effect("cmb-qdii", { noticeDate: "2026-03-05" }).effectiveAt).toEqual(momentAt("2026-03-03", "11:00"));
  });
});

it("flags a change announced too few working days ahead, but never a first notice", () => {
  const fromFriday = (day: string) =>
    effect("cmb-qdii", { date: "2026-03-06", statedAt: momentAt(day, "09:00") }).shortNotice;
  expect(["2026-03-06", "2026-03-08", "2026-03-09"].map(fromFriday)).toEqual([true, true, false]);
  expect(effect("abc-fof", { isChange: false }).shortNotice).toBe(false);
});

it("counts the original's days as working or calendar days", () => {
  expect(effect("abc-fof", { date: "2026-09-30" }).originalDueDate).toBe("2026-10-12");
  expect(effect("icbc-hybrid", { date: "2026-09-30" }).originalDueDate).toBe("2026-10-03");
});

it("still takes effect where the calendar ends", () => {
  expect(effect("abc-fof", { date: "2027-12-31" })).toEqual({
    effectiveAt: momentAt("2027-12-31", "11:00"),
    shortNotice: true,
    originalDueDate: null,
  });
});

it("has in force exactly the latest to take effect, and of equals the last confirmed", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), fc.nat(5), (instants, now) => {
      const notices = instants.map((instant, rank) => ({ effectiveAt: new Date(instant), rank }));
      const latest = Math.max(...instants.filter((instant) => instant <= now));
      const inForce = succession(notices).filter((term) => standingAt(term, new Date(now)) === "inForce");
      expect(inForce.map((term) => term.rank)).toEqual(latest < 0 ? [] : [instants.lastIndexOf(latest)]);
    }),
    { seed: 6, numRuns: 300 },
  );
});
