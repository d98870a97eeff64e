import { expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { dutiesOf, readTerms, type Terms } from "@/lib/domain/agreements/terms/terms";
import { timetableOf } from "./timetable";

const step = (kind: string, date: string, values = {}) => ({ kind, date, values });
const STEPS = [
  step("liquidation", "2026-03-02"),
  step("liquidation-group", "2026-03-31"),
  step("liquidation-report", "2026-04-28"),
];
const dues = (terms: Terms, steps = STEPS) =>
  timetableOf(KNOWN_YEARS, terms, steps).flatMap(({ dueOn }) => dueOn ?? []);

test.each(Object.entries(PRESETS))("%s has 30 working days, then 5 to announce, and six months in all", (id, terms) => {
  // Qingming and Labour Day fall within them, and September has no 31st.
  expect(dues(terms)).toEqual(["2026-04-14", "2026-05-08", "2026-09-30"]);
  expect(dutiesOf(terms).life.extendable).toBe(id !== "icbc-hybrid");
});

test("an extension moves the last day", () => {
  const extended = [...STEPS, step("liquidation-extension", "2026-09-01", { until: "2026-12-31" })];
  expect(dues(PRESETS["abc-fof"], extended).at(-1)).toBe("2026-12-31");
});

test("terms that were signed without duties give no dates", () => {
  const { duties: _duties, ...earlier } = PRESETS["abc-fof"];
  expect(dues(readTerms(earlier))).toEqual([]);
});
