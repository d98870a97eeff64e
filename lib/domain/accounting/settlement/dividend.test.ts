import { describe, expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { abcFof } from "@/lib/domain/agreements/terms/presets/abc-fof";
import { icbcHybrid } from "@/lib/domain/agreements/terms/presets/icbc-hybrid";
import { checkPlan, type PlanContent, type PlanFacts, sumsOf } from "./dividend";

const rules = { calendar: KNOWN_YEARS, terms: icbcHybrid };

describe("a dividend plan", () => {
  // On every limit at once: par, a fifth of the profit, the fifteenth working day and the sixth time.
  const plan: PlanContent = {
    ...{ installation: "", id: "", fundCode: "F", shareClass: null, currency: "CNY" },
    ...{ baseDate: "2026-03-02", payDate: "2026-03-23", unitValue: "1.020", perTenUnits: "0.2" },
    ...{ units: "1000000.00", distributable: "100000.00", reinvested: "500.00" },
  };
  const five = ["05", "06", "07", "08", "09"].map((day) => `2026-01-${day}`);
  const facts: PlanFacts = {
    ...rules,
    today: "2026-03-03",
    agreedUnitValue: null,
    otherBaseDates: [...five, "2025-12-01", plan.baseDate],
  };
  const failures = (changes: Partial<PlanContent>, more: Partial<PlanFacts> = {}) =>
    checkPlan({ ...plan, ...changes }, { ...facts, ...more }).flatMap(({ outcome, code }) =>
      outcome === "failure" ? code : [],
    );

  test("passes exactly on its limits, and rounds its total half up", () => {
    expect(failures({})).toEqual([]);
    expect(sumsOf(plan)).toEqual({ perUnit: "0.0200", unitValueAfter: "1.0000", total: "20000.00", cash: "19500.00" });
    expect([sumsOf({ ...plan, units: "0.25" }).total, sumsOf({ ...plan, units: "0.24" }).total]).toEqual([
      "0.01",
      "0.00",
    ]);
  });

  test.each([
    ["DIVIDEND_BELOW_PAR", { unitValue: "1.01999999" }],
    ["DIVIDEND_SHARE_TOO_SMALL", { distributable: "100000.01" }],
    ["DIVIDEND_OVER_PROFIT", { distributable: "19999.99" }],
    ["REINVESTED_OVER_TOTAL", { reinvested: "20000.01" }],
    ["DIVIDEND_PAID_LATE", { payDate: "2026-03-24" }],
    ["DIVIDEND_NOT_PAYABLE_THEN", { payDate: "2026-03-07" }],
    ["DIVIDEND_TOO_OFTEN", { baseDate: "2026-03-03" }],
  ])("fails with %s just past one", (code, changes) => expect(failures(changes)).toEqual([code]));

  test("must use the agreed unit value, however it is written", () => {
    expect(failures({}, { agreedUnitValue: "1.0200" })).toEqual([]);
    expect(failures({}, { agreedUnitValue: "1.019" })).toEqual(["UNIT_VALUE_NOT_AS_AGREED"]);
  });

  test("has only the limits that its own terms set", () => {
    const beyond = { baseDate: "2026-03-03", payDate: "2026-06-01", distributable: "900000.00" };
    expect(failures(beyond, { terms: abcFof })).toEqual([]);
  });
});
