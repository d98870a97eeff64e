import { expect, it } from "vitest";
import { checkUnits, type UnitFacts } from "./dividend-units";

const baseDate = "2026-03-02";
const on = (date: string, units = "1000.00") => ({ date, units });
const verdict = (units: string, facts: UnitFacts) => {
  const { outcome, code } = checkUnits({ units, baseDate }, facts, "");
  return `${outcome} ${code}`;
};

it.each([
  ["1000.00", "pass UNITS_AS_AGREED"],
  ["1050.00", "pass UNITS_NEAR_AGREED"],
  ["1050.01", "warning UNITS_DIFFER"],
  ["750.00", "warning UNITS_DIFFER"],
  ["1250.01", "failure UNITS_NOT_AS_AGREED"],
  ["10000.00", "failure UNITS_NOT_AS_AGREED"],
  ["100.00", "failure UNITS_NOT_AS_AGREED"],
])("%s units against 1,000 agreed: %s", (units, expected) =>
  expect(verdict(units, { agreedUnits: [on(baseDate)] })).toBe(expected),
);

it("takes a later agreed figure, where a large subscription came after the base date", () =>
  expect(verdict("3000.00", { agreedUnits: [on(baseDate), on("2026-03-04", "3000.00")] })).toBe(
    "pass UNITS_AS_AGREED",
  ));

it("is never green without a figure for the base date or since, though an older one catches a slipped digit", () => {
  expect(verdict("1000.00", { agreedUnits: [] })).toBe("warning UNITS_NOT_CHECKED");
  expect(verdict("1000.00", { agreedUnits: [on("2026-02-27")] })).toBe("warning UNITS_NOT_CHECKED");
  expect(verdict("10000.00", { agreedUnits: [on("2026-02-27")] })).toBe("failure UNITS_NOT_AS_AGREED");
});

it("lets a plan in one of several currencies be for fewer units, and not for more", () => {
  const facts = { agreedUnits: [on(baseDate)], mayBePart: true };
  expect([verdict("100.00", facts), verdict("10000.00", facts)]).toEqual([
    "warning UNITS_DIFFER",
    "failure UNITS_NOT_AS_AGREED",
  ]);
});
