import fc from "fast-check";
import { expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { icbcHybrid } from "@/lib/domain/agreements/terms/presets/icbc-hybrid";
import { toDecimal } from "@/lib/domain/platform/money/money";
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
