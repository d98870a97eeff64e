import { describe, expect, it } from "vitest";
import worked from "@/tests/cases/timing.json";
import type { FeeTerm } from "./money-terms";
import { formatRate } from "./parts";
import { PRESET_IDS, PRESETS } from "./presets";
import { isAssumed, TAKES_EFFECT, termsSchema } from "./terms";

describe.each(PRESET_IDS)("%s", (id) => {
  const terms = PRESETS[id];
  it("is valid, plain JSON", () => expect(termsSchema.parse(JSON.parse(JSON.stringify(terms)))).toStrictEqual(terms));
  it("has the timing of the worked cases", () => expect(terms.timing).toEqual(worked.presets[id]));
  it("marks only real terms as assumed", () => {
    for (const path of terms.assumed) expect(terms).toHaveProperty(path);
  });
});

it("has a preset for each way in which a notice takes effect", () => {
  expect(PRESET_IDS.map((id) => PRESETS[id].notice.takesEffect)).toEqual(TAKES_EFFECT);
});

it("counts a term as assumed when it, its whole or a part of it is", () => {
  const terms = { assumed: ["timing.calendar", "settlement.lagDays"] };
  const paths = ["timing.calendar", "timing.calendarByType", "settlement", "settlement.lagDays.redemption", "fees"];
  expect(paths.map((path) => isAssumed(terms, path))).toEqual([true, false, true, true, false]);
});

it.each<[string, (fees: FeeTerm[]) => unknown]>([
  ["RATE_MALFORMED", (fees) => (fees[0]!.annualRate = "1.5%")],
  ["FEE_REPEATED", (fees) => fees.push(fees[0]!)],
  ["SHARE_CLASS_UNKNOWN", (fees) => (fees[2]!.shareClass = "E")],
  [
    "DATES_OUT_OF_ORDER",
    (fees) => (fees[0]!.rateChanges = ["2026-06-01", "2026-01-01"].map((from) => ({ from, annualRate: "0.01" }))),
  ],
])("refuses fees with %s", (code, spoil) => {
  const terms = structuredClone(PRESETS["boc-hybrid"]);
  spoil(terms.fees.items);
  expect(termsSchema.safeParse(terms).error?.issues.map((issue) => issue.message)).toEqual([code]);
});

it("prints rates as percentages without rounding", () => {
  expect(["0.015", "0.0025", "0.2", "1", "0", "0.00125"].map(formatRate)).toEqual([
    "1.50%",
    "0.25%",
    "20.00%",
    "100.00%",
    "0.00%",
    "0.125%",
  ]);
});
