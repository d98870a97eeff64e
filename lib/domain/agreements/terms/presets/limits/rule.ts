import type { Condition, Cure, Limit, Match, RatioLimit } from "@/lib/domain/agreements/limits/limit";
import type { AssetClass, FactName } from "@/lib/domain/agreements/limits/vocabulary";

/* The small words in which the presets' limits are written. */

type Unnamed<Each> = Each extends unknown ? Omit<Each, "id" | "clause"> : never;
/** What a limit says, before an agreement gives it an id and a clause. */
export type Rule<Kind extends Limit["kind"] = Limit["kind"]> = Unnamed<Extract<Limit, { kind: Kind }>>;

/** An agreement's limits, each under its number and clause. A number is skipped where a clause repeats an earlier one. */
export function numbered(preset: string, rows: readonly [number: number, clause: string, rule: Rule][]): Limit[] {
  return rows.map(([number, clause, rule]) => ({ id: `${preset}/${number}`, clause, ...rule }));
}

export const NO_CURE: Cure = { kind: "none" };
export const NO_NEW_PURCHASES: Cure = { kind: "no-new-purchases" };
export const tradingDays = (days: number): Cure => ({ kind: "trading-days", days });
export const USUAL_CURE = tradingDays(10);

export const is = (fact: FactName, value = true): Condition => ({ fact, test: "is", value });
export const oneOf = (fact: FactName, ...value: string[]): Condition => ({ fact, test: "in", value });
export const noneOf = (fact: FactName, ...value: string[]): Condition => ({ fact, test: "notIn", value });
export const atLeast = (fact: FactName, value: string): Condition => ({ fact, test: "atLeast", value });
export const atMost = (fact: FactName, value: string): Condition => ({ fact, test: "atMost", value });
export const DUE_IN_A_YEAR: Condition = { fact: "maturity", test: "withinMonths", value: 12 };

export function held(classes: AssetClass | AssetClass[], ...when: Condition[]): Match {
  return { classes: [classes].flat(), ...(when.length > 0 && { when }) };
}
export const anything = (...when: Condition[]): Match => held([], ...when);

export type RatioOptions = Partial<Omit<RatioLimit, "id" | "clause" | "kind" | "of" | "base">>;
type Options<Kind extends "require" | "forbid"> = Partial<Omit<Rule<Kind>, "kind" | "of" | "must">>;

/** A ratio that binds from the first day. */
export function ratio(of: RatioLimit["of"], base: RatioLimit["base"], options: RatioOptions): Rule<"ratio"> {
  return { kind: "ratio", of, measure: "value", base, cure: USUAL_CURE, ...options };
}

/** A ratio of the portfolio, which need not be met until the build-up period is over. */
export function share(of: RatioLimit["of"], base: RatioLimit["base"], options: RatioOptions): Rule<"ratio"> {
  return ratio(of, base, { buildUp: true, ...options });
}

export function demand(of: Match[], must: Match[], options: Options<"require"> = {}): Rule<"require"> {
  return { kind: "require", of, must, cure: NO_CURE, ...options };
}

export function forbid(of: Match[], options: Options<"forbid"> = {}): Rule<"forbid"> {
  return { kind: "forbid", of, cure: NO_CURE, ...options };
}

export const manual = (text: string): Rule<"manual"> => ({ kind: "manual", text });
