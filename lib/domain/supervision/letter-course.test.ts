import { expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import type { Letter } from "./letter";
import { datesOf, flagsOf, outcomeOf } from "./letter-course";

test.each([
  ["abc-fof", "custodian", false],
  ["icbc-hybrid", "custodian", true],
  ["cmb-fof", "custodian", false],
  ["boc-hybrid", "custodian", true],
  ["cmb-qdii", "custodian", true],
  ["icbc-hybrid", "manager", false],
] as const)("under %s, a breach of law that the %s writes of is reported even if cured: %s", (preset, from, due) => {
  const day = { calendar: KNOWN_YEARS, terms: PRESETS[preset], today: "2026-03-03" };
  const content = { from, breach: true, cureDays: 3 };
  const sent = { content, status: "awaiting-reply", steps: [], ...datesOf(content, day) } as unknown as Letter;
  const { changes } = outcomeOf("recheck", sent, { version: 1, text: "说明", finding: "cured" }, day);
  expect(flagsOf({ ...sent, ...changes }, day.today).reportDue).toBe(due);
});
