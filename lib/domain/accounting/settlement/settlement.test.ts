import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { abcFof } from "@/lib/domain/agreements/terms/presets/abc-fof";
import { icbcHybrid } from "@/lib/domain/agreements/terms/presets/icbc-hybrid";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { checkPlan, type PlanContent, type PlanFacts, sumsOf } from "./dividend";
import { type Amounts, dataDueAt, eachFigure, settleDatesOf, tradeDatesOf } from "./figures";
import { draftMoment, type Movement, movementsOf, payDateFor } from "./netting";

const rules = { calendar: KNOWN_YEARS, terms: icbcHybrid };
const at = (moment: string) => new Date(`${moment}+08:00`);

test("each kind settles after its own working days, across the Spring Festival", () => {
  expect(settleDatesOf(rules, "2026-02-12")).toMatchObject({ subscription: "2026-02-24", redemption: "2026-02-25" });
  expect(tradeDatesOf(rules, "2026-02-25")).toEqual(["2026-02-12", "2026-02-13"]);
  expect(dataDueAt(rules, "2026-02-13")).toEqual(at("2026-02-24T14:00"));
});

test("a draft waits for missing figures until they are due, and is never dated in the past", () => {
  const now = at("2026-03-03T09:30");
  expect(draftMoment(rules, "2026-03-04", [], now)).toEqual(now);
  expect(draftMoment(rules, "2026-03-04", ["2026-03-02"], now)).toEqual(at("2026-03-03T14:00"));
  expect(payDateFor(rules, "REDEMPTION", "2026-03-02", at("2026-03-06T16:59"))).toBe("2026-03-06");
  expect(payDateFor(rules, "REDEMPTION", "2026-03-02", at("2026-03-06T17:00"))).toBe("2026-03-09");
});

test("any run of revisions adds up, day by day, to the last of them", () => {
  const amounts = fc.record(eachFigure(() => fc.bigInt(0n, 10n ** 15n).map((minor) => toDecimal(minor, "CNY"))));
  const dates = settleDatesOf(rules, "2026-03-02");
  const moved = (now: Amounts, earlier?: Amounts) =>
    movementsOf({ amounts: now, currency: "CNY" }, earlier ?? null, dates);
  const nets = (movements: Movement[]) =>
    Object.values(dates).map((date) =>
      movements.reduce((sum, one) => sum + (one.settleDate === date ? one.amount : 0n), 0n),
    );
  fc.assert(
    fc.property(fc.array(amounts, { minLength: 1, maxLength: 5 }), (revisions) => {
      const stepwise = revisions.flatMap((revision, index) => moved(revision, revisions[index - 1]));
      expect(nets(stepwise)).toEqual(nets(moved(revisions.at(-1)!)));
    }),
    { seed: 7 },
  );
});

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
