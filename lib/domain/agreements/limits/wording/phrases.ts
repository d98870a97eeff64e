import type { Condition, Match } from "@/lib/domain/agreements/limits/limit";
import { type AssetClass, type FactName, FACTS } from "@/lib/domain/agreements/limits/vocabulary";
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
  contractStockFloor: ["atLeast"],
  reportedStockShare: ["atLeast"],
  licences: ["in"],
  depository: ["in"],
  collateralType: ["in"],
};

const COUNTED: readonly FactName[] = ["issueSize", "floatShares", "originatorSize"];

function figureOf(say: Say, fact: FactName, figure: string): string {
  const whole = figure.replace(/^\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
  const [, millions] = /^([1-9]\d{2,})0{6}$/.exec(figure) ?? [];
  const amount = millions ? say("limits.phrase.large", { millions: Number(millions) }) : whole;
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

/** Several where any of several values will do: 股指 and 国债, for futures on either. */
function adjectivesOf(say: Say, { fact, test, value }: Condition): string[] {
  if (!ADJECTIVES.includes(fact)) return [];
  if (test === "is") return [say(`limits.adjectives.${fact}`, { is: String(value) })];
  const words = [value].flat().map((one) => word(say, `choices.${fact}.${one}`));
  if (test === "in") return words;
  return words.length === 1 ? words.map((one) => say("limits.phrase.non", { word: one })) : [];
}

interface Phrase {
  /** Each with its adjectives. */
  nouns: string[];
  /** The conditions that no noun or adjective says. */
  rest: Condition[];
}

export function phraseOf(say: Say, { classes, when = [] }: Match): Phrase {
  const kinds = when.find(({ fact, test }) => test === "in" && classes.length === 1 && KINDS_OF[fact] === classes[0]);
  const etf = when.find(({ fact, value }) => !kinds && fact === "targetEtf" && value && classes.includes("fund"));
  const nounOf = (one: AssetClass): string => {
    const noun = word(say, `classes.${one}`);
    return etf ? say(`limits.phrase.${one === "fund" ? "targetEtf" : "forTargetEtf"}`, { noun }) : noun;
  };
  let nouns = kinds
    ? [kinds.value].flat().map((kind) => word(say, `choices.${kinds.fact}.${kind}`))
    : classes.map(nounOf);
  if (nouns.length === 0) nouns = [say(`limits.phrase.${when.length > 0 ? "assets" : "everything"}`)];

  const rest: Condition[] = [];
  const nearestFirst = (a: Condition, b: Condition): number => ADJECTIVES.indexOf(b.fact) - ADJECTIVES.indexOf(a.fact);
  for (const condition of when.filter((one) => one !== kinds && one !== etf).sort(nearestFirst)) {
    const adjectives = adjectivesOf(say, condition);
    // Several adjectives on each of several nouns would make a list that nobody reads.
    if (adjectives.length === 0 || (adjectives.length > 1 && nouns.length > 1)) rest.push(condition);
    else nouns = adjectives.flatMap((adjective) => nouns.map((noun) => joined(say, "words", [adjective, noun])));
  }
  return { nouns, rest };
}

export const hasClause = (say: Say, match: Match): boolean => phraseOf(say, match).rest.length > 0;

export const qualified = (say: Say, nouns: string, conditions: readonly Condition[]): string =>
  conditions.length > 0 ? say("limits.phrase.that", { clauses: clausesOf(say, conditions), nouns }) : nouns;

/** What a match takes, as items of a list. Nouns that share a clause are one item. */
export function itemsOf(say: Say, match: Match): string[] {
  const { nouns, rest } = phraseOf(say, match);
  return rest.length === 0 ? nouns : [qualified(say, joined(say, "or", nouns), rest)];
}

/** Those with a clause come last, where it cannot be taken to cover the others. */
export function listOf<One extends Match>(
  say: Say,
  matches: readonly One[],
  conjunction: "and" | "or" = "and",
  items = (match: One): string[] => itemsOf(say, match),
): string {
  const sorted = matches.toSorted((a, b) => Number(hasClause(say, a)) - Number(hasClause(say, b)));
  return joined(say, conjunction, sorted.flatMap(items));
}

function directionOf({ fact, test, value }: Condition): string | undefined {
  if (fact !== "action" || typeof value !== "object" || value.length > 1) return undefined;
  return test === "in" ? value[0] : value[0] === "close" ? "entered" : undefined;
}

/** Whether they are held or traded, and the matches without a direction of trade that they all share. */
export function howOf<One extends Match>(of: readonly One[], onTrades?: true): { how: string; of: readonly One[] } {
  if (!onTrades) return { how: "held", of };
  const stated = of.map(({ when = [] }) => when.find(directionOf));
  const [shared, ...others] = new Set(stated.map((condition) => condition && directionOf(condition)));
  if (!shared || others.length > 0) return { how: "traded", of };
  return {
    how: shared,
    of: of.map((match) => ({ ...match, when: match.when?.filter((one) => !stated.includes(one)) })),
  };
}

/** The ways to meet a requirement, if they are conditions alone and name no class. */
export function waysOf(say: Say, must: readonly Match[]): string | undefined {
  if (must.some(({ classes, when }) => classes.length > 0 || !when?.length)) return undefined;
  const ways = must.map(({ when = [] }) => clausesOf(say, when));
  return joined(say, "either", ways);
}

export const isEverything = (of: readonly Match[]): boolean =>
  of.some(({ classes, when = [] }) => classes.length === 0 && when.length === 0);
