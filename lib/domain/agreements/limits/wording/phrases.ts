import type { Condition, Match } from "@/lib/domain/agreements/limits/limit";
import { type AssetClass, type FactName, FACTS } from "@/lib/domain/agreements/limits/vocabulary";
import { shiftDecimal, withoutEndZeros } from "@/lib/domain/platform/money/units";
import { formatShare, joined, type Say, word } from "./grammar";

/** The facts whose values are kinds of a class, and stand in for its name: 货币市场基金, not 基金. */
const KINDS_OF: Partial<Record<FactName, AssetClass>> = { fundType: "fund", bondType: "bond", assetType: "other" };

/** The facts that are said in one word before a noun, from the farthest to the nearest. */
const ADJECTIVES: readonly FactName[] = [
  ...(["inTheme", "illiquid", "lockedUp", "listed", "privatePlacement", "market", "venue"] as const),
  ...(["side", "underlying", "pledged", "equityHybrid", "government"] as const),
];

const IDIOMS: Partial<Record<FactName, Condition["test"][]>> = {
  rating: ["in", "notIn", "atLeast", "atMost"],
  maturity: ["withinMonths"],
  inception: ["monthsAgo"],
  licences: ["in"],
  depository: ["in"],
  collateralType: ["in"],
};

const COUNTED: readonly FactName[] = ["issueSize", "floatShares", "originatorSize"];

function figureOf(say: Say, fact: FactName, figure: string): string {
  const whole = figure.replace(/^\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
  const yi = /^[1-9]\d{2,}0{6}$/.test(figure) && withoutEndZeros(shiftDecimal(figure, -8));
  const amount = yi ? say("limits.phrase.large", { yi, whole }) : whole;
  return COUNTED.includes(fact) ? amount : say("limits.phrase.yuan", { amount });
}

export function valueOf(say: Say, fact: FactName, value: string | number): string {
  if (typeof value === "number") {
    const inYears = value > 0 && value % 12 === 0;
    return inYears ? say("limits.phrase.years", { n: value / 12 }) : say("limits.phrase.months", { n: value });
  }
  const { kind } = FACTS[fact];
  if (kind === "text") return say("limits.phrase.quoted", { text: value });
  if (kind === "share") return formatShare(value);
  if (kind === "number") return figureOf(say, fact, value);
  return kind === "rating" && value !== "unrated" ? value : word(say, `choices.${fact}.${value}`);
}

function wordingOf({ fact, test }: Condition): string {
  if (FACTS[fact].about === "fund") return `idioms.own.${test}`;
  if (KINDS_OF[fact]) return `idioms.type.${test}`;
  return IDIOMS[fact]?.includes(test) ? `idioms.${fact}.${test}` : `tests.${test}`;
}

/** A condition as something said of holdings: 1 年内到期, "mature within 1 year". */
export function clauseOf(say: Say, condition: Condition): string {
  const { fact, value } = condition;
  if (typeof value === "boolean") return say(`limits.flags.${fact}`, { is: String(value) });
  const values = [value].flat().map((one) => valueOf(say, fact, one));
  return say(`limits.${wordingOf(condition)}`, { fact: word(say, `facts.${fact}`), value: joined(say, "or", values) });
}

export const clausesOf = (say: Say, conditions: readonly Condition[]): string =>
  joined(
    say,
    "both",
    conditions.map((condition) => clauseOf(say, condition)),
  );

function adjectiveOf(say: Say, { fact, test, value }: Condition): string | undefined {
  if (!ADJECTIVES.includes(fact)) return undefined;
  if (test === "is") return say(`limits.adjectives.${fact}`, { is: String(value) });
  return test === "in" && value.length === 1 ? word(say, `choices.${fact}.${value[0]}`) : undefined;
}

interface Phrase {
  /** Each with its adjectives. */
  nouns: string[];
  /** The conditions that no noun or adjective says. */
  rest: Condition[];
}

export function phraseOf(say: Say, { classes, when = [] }: Match): Phrase {
  const kinds = when.find(({ fact, test }) => test === "in" && classes.length === 1 && KINDS_OF[fact] === classes[0]);
  const etf = when.find(({ fact, value }) => fact === "targetEtf" && value === true && classes.includes("fund"));
  const keys = kinds
    ? [kinds.value].flat().map((kind) => `choices.${kinds.fact}.${kind}`)
    : classes.map((one) => (etf && one === "fund" ? "facts.targetEtf" : `classes.${one}`));
  if (keys.length === 0) keys.push(when.length > 0 ? "phrase.assets" : "phrase.everything");
  const others = when.filter((one) => one !== kinds && (one !== etf || kinds || classes.length > 1));
  const adjectives = others
    .toSorted((a, b) => ADJECTIVES.indexOf(a.fact) - ADJECTIVES.indexOf(b.fact))
    .flatMap((one) => adjectiveOf(say, one) ?? []);
  return {
    nouns: keys.map((key) => joined(say, "words", [...adjectives, word(say, key)])),
    rest: others.filter((one) => !adjectiveOf(say, one)),
  };
}

/** What a match takes, as items of a list. Nouns that share a clause are one item. */
export function itemsOf(say: Say, match: Match): string[] {
  const { nouns, rest } = phraseOf(say, match);
  if (rest.length === 0) return nouns;
  return [say("limits.phrase.that", { clauses: clausesOf(say, rest), nouns: joined(say, "or", nouns) })];
}

/** Those with a clause come last, where it cannot be taken to cover the others. */
export function listOf<One extends Match>(
  say: Say,
  matches: readonly One[],
  conjunction: "and" | "or" = "and",
  items = (match: One): string[] => itemsOf(say, match),
): string {
  const hasClause = (match: Match): number => Number(phraseOf(say, match).rest.length > 0);
  return joined(say, conjunction, matches.toSorted((a, b) => hasClause(a) - hasClause(b)).flatMap(items));
}

/** Whether they are held or traded, and the matches without a direction of trade that they all share. */
export function howOf<One extends Match>(of: readonly One[], onTrades?: true): { how: string; of: readonly One[] } {
  if (!onTrades) return { how: "held", of };
  const directionOf = ({ when = [] }: Match): Condition | undefined =>
    when.find(({ fact, test, value }) => fact === "action" && test === "in" && value.length === 1);
  const [shared, ...others] = new Set(of.map((match) => directionOf(match)?.value.toString()));
  if (!shared || others.length > 0) return { how: "traded", of };
  return {
    how: shared,
    of: of.map((match) => ({ ...match, when: match.when?.filter((one) => one !== directionOf(match)) })),
  };
}

export const isEverything = (of: readonly Match[]): boolean =>
  of.some(({ classes, when = [] }) => classes.length === 0 && when.length === 0);
