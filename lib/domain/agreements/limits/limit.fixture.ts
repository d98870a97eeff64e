import fc from "fast-check";
import {
  type Condition,
  FUND_BASES,
  FUND_TRAITS,
  GROUP_BASES,
  GROUPINGS,
  type Limit,
  limitSchema,
  LINE_MEASURES,
  TESTS_BY_KIND,
} from "./limit";
import { ASSET_CLASSES, FACT_NAMES, FACTS, RATINGS } from "./vocabulary";

const oneOf = <const Value>(values: readonly Value[]): fc.Arbitrary<Value> => fc.constantFrom(...values);
const SHARES = oneOf(["0", "0.005", "0.1", "0.12345678", "1", "1.4"]);

/** Every test of every fact, with each of its values. */
export const EVERY_CONDITION = FACT_NAMES.flatMap((fact) => {
  const { kind, options = kind === "rating" ? RATINGS : ["Acme, Inc.", "示例公司"] } = FACTS[fact];
  const figures = kind === "share" ? ["0.6"] : ["200000000", "1234.5"];
  return TESTS_BY_KIND[kind].flatMap((test) => {
    const lists = [...options.map((one) => [one]), options.slice(0, 2)];
    const values = {
      is: [true, false],
      ...{ in: lists, notIn: lists, withinMonths: [0, 12], monthsAgo: [1, 24] },
      ...{ atLeast: kind === "rating" ? RATINGS : figures, atMost: kind === "rating" ? RATINGS : figures },
    }[test];
    return values.map((value) => ({ fact, test, value }) as Condition);
  });
});

const some = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item[]> => fc.array(item, { minLength: 1, maxLength: 3 });
const on = fc.constant(true);
const match = { classes: fc.subarray([...ASSET_CLASSES], { maxLength: 3 }), when: some(oneOf(EVERY_CONDITION)) };
const matches = some(fc.record(match, { requiredKeys: ["classes"] }));
const selectors = some(
  fc.record({ ...match, measure: oneOf(LINE_MEASURES), subtract: on }, { requiredKeys: ["classes"] }),
);

const named = { id: fc.constant("one"), clause: fc.constant("三（二）") };
const dated = { note: fc.constant("说明"), from: fc.constant("2026-01-01"), to: fc.constant("2030-12-31") };
const cure = oneOf([
  { kind: "none" },
  { kind: "no-new-purchases" },
  { kind: "trading-days", days: 10 },
  { kind: "working-days", days: 1, fromNotice: true },
  { kind: "months-from-rating", months: 3 },
]);
const switches = {
  ...{ onTrades: on, buildUp: on, anyCause: on, forDays: fc.constant(5), beforePayment: fc.constant(["IPO"]) },
  ...{ onlyIfHolds: matches, onlyIf: match.when },
};
const pooled = fc.record({
  scope: oneOf(["manager-here", "manager-all"]),
  among: oneOf(["funds", "open-ended", "fofs", "portfolios"]),
  exempt: fc.subarray([...FUND_TRAITS]),
});

type Fields = Record<string, fc.Arbitrary<unknown>>;

function ofKind(kind: Limit["kind"], required: Fields, optional: Fields = {}): fc.Arbitrary<Limit> {
  const always: Fields = { ...named, kind: fc.constant(kind), ...required };
  return fc
    .record<Record<string, unknown>, string>(
      { ...always, ...dated, ...optional },
      { requiredKeys: Object.keys(always) },
    )
    .filter((limit) => limitSchema.safeParse(limit).success)
    .map((limit) => limitSchema.parse(limit));
}

const bounds = { min: SHARES, max: SHARES, warnWithin: SHARES };
const ratio = { cure, of: selectors, measure: oneOf(LINE_MEASURES), base: oneOf([...FUND_BASES, ...GROUP_BASES]) };
const leverage = { cure, of: fc.constant([]), measure: fc.constant("total-assets"), base: oneOf(FUND_BASES) };

/** Any limit that the schema takes. */
export const anyLimit = fc.oneof(
  { weight: 5, arbitrary: ofKind("ratio", ratio, { ...switches, ...bounds, per: oneOf(GROUPINGS), pooled }) },
  ofKind("ratio", leverage, { ...switches, ...bounds }),
  ofKind("require", { cure, of: matches, must: matches }, switches),
  ofKind("forbid", { cure, of: matches }, switches),
  ofKind(
    "average-term",
    { cure, of: matches, until: oneOf(["reset", "maturity"]), maxDays: oneOf([1, 120]) },
    switches,
  ),
  ofKind("define", { of: matches, countsAs: oneOf([...ASSET_CLASSES, "equityHybrid"]) }),
  ofKind("manual", { text: fc.constant("不得从事内幕交易。") }),
);
