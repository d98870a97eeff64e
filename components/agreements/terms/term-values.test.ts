import fc from "fast-check";
import { get, set } from "react-hook-form";
import { expect, it } from "vitest";
import { THINGS } from "@/lib/domain/agreements/duties/things-due";
import { formatRate, rateOfPercent } from "@/lib/domain/agreements/terms/parts";
import { BLANK_TERMS, PRESETS } from "@/lib/domain/agreements/terms/presets";
import { CLAUSE_TOPICS, termsSchema } from "@/lib/domain/agreements/terms/terms";
import { hasMessage, translate } from "@/lib/i18n/translate";
import { compareTerms } from "./compare-terms";
import type { Words } from "./describe-terms";
import { ALL_FIELDS, GROUP_TOPICS, labelKeyOf } from "./term-fields";
import { assumedFields, termsFrom, valuesOf, withAssumed } from "./term-values";

const said: Record<string, string> = {};
const words: Words = {
  say: (key, values) => (said[key + JSON.stringify(values)] ??= translate("zh", key, values)),
  list: (items) => items.join("、"),
};
const ALL = Object.entries({ ...PRESETS, blank: BLANK_TERMS });

it.each(ALL)("has a field for every term of %s, and gives it back unchanged", (_, terms) => {
  expect(termsSchema.parse(termsFrom(valuesOf(terms)))).toEqual(terms);
});

it("has words for every field and choice, and a place for every clause", () => {
  const keys = ALL_FIELDS.flatMap(([path, kind]) => [
    labelKeyOf(path),
    ...(typeof kind === "string" ? [] : kind.values.map((value) => `terms.${kind.words}.${value}`)),
  ]);
  expect(keys.filter((key) => !hasMessage(key))).toEqual([]);
  expect(Object.values(GROUP_TOPICS).flat().sort()).toEqual([...CLAUSE_TOPICS].sort());
});

it("shows a difference whichever single field changes", () => {
  const before = PRESETS["boc-hybrid"];
  const samples = {
    time: "16:47",
    date: "2026-01-05",
    traits: ["fof"],
    number: 7,
    percent: "0.37",
    text: "1.25",
    types: ["FX"],
    letters: "A, C, E",
    hours: "8:30 ~ 17:00",
    lead: { minutes: 45, count: "clock" },
    due: { days: 4, time: "" },
    timeByType: { FX: "11:11" },
    calendarByType: { FX: "bank" },
    fees: [],
  };
  const unseen = ALL_FIELDS.filter(([path, kind]) => {
    if (kind === "fixed") return false;
    const values = valuesOf(before);
    const was = get(values, path);
    if (typeof kind !== "string")
      set(
        values,
        path,
        kind.values.find((value) => value !== was),
      );
    else if (kind === "thingDue") set(values, `${path}.every`, was.every ? "" : THINGS[path.split(".")[2]].cycles[0]);
    else set(values, path, kind === "flag" ? !was : samples[kind]);
    return compareTerms(before, termsSchema.parse(termsFrom(values)), words).length === 0;
  });
  expect(unseen).toEqual([]);
  expect(compareTerms(before, { ...before, assumed: [...before.assumed, "ticketWaivable"] }, words)).toEqual([
    { label: "协议未约定（默认）：成交单可经约定免附", before: null, after: "协议未约定（默认）" },
  ]);
});

it("clears one assumption and keeps those that shared its mark", () => {
  const assumed = withAssumed(
    ["settlement.lagDays", "timing.leadBeforeCutoff.count"],
    "settlement.lagDays.redemption",
    false,
  );
  expect(assumedFields({ assumed })).toEqual([
    "timing.leadBeforeCutoff",
    "settlement.lagDays.subscription",
    "settlement.lagDays.switchIn",
    "settlement.lagDays.switchOut",
  ]);
});

it("reads a percentage exactly, and nothing else", () => {
  expect(["1.50", "０.６％", "100", "0", "20", "100.01", "1e2", "-1", "0.0000001"].map(rateOfPercent)).toEqual([
    "0.015",
    "0.006",
    "1",
    "0",
    "0.2",
    null,
    null,
    null,
    null,
  ]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99_999_999 }), (units) => {
      const rate = `0.${String(units).padStart(8, "0")}`.replace(/0+$/, "");
      expect(rateOfPercent(formatRate(rate))).toBe(rate);
    }),
    { seed: 7 },
  );
});
