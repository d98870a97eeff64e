import fc from "fast-check";
import { expect, test } from "vitest";
import { type Days, daysAsked, daysOutside, leftOutBy } from "./period";
import { addDays } from "./time";

const holds = ({ from, to }: Days, day: string) => (from ?? day) <= day && day <= (to ?? day);

test("a day is left out exactly when it was asked for and no grant covers it", () => {
  const days = Array.from({ length: 14 }, (_, n) => addDays("2026-02-22", n));
  const end = fc.option(fc.constantFrom(...days.slice(1, -1)));
  const run = fc.record({ from: end, to: end }).filter(({ from, to }) => !from || !to || from <= to);
  const property = fc.property(run, fc.array(run, { maxLength: 4 }), (asked, grants) => {
    const gaps = daysOutside(asked, grants);
    for (const day of days) {
      const isLeftOut = holds(asked, day) && !grants.some((grant) => holds(grant, day));
      expect(gaps.filter((gap) => holds(gap, day))).toHaveLength(isLeftOut ? 1 : 0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("funds that lack the same days are named together", () => {
  const granted = [{ from: "2028-02-10", to: null }];
  const funds = [
    { code: "A", granted },
    { code: "B", granted: [] },
    { code: "C", granted },
  ];
  expect(leftOutBy(daysAsked({ month: "2028-02" }), funds)).toEqual([
    { from: "2028-02-01", to: "2028-02-09", funds: ["A", "C"] },
    { from: "2028-02-01", to: "2028-02-29", funds: ["B"] },
  ]);
});
