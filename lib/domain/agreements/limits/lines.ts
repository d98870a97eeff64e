import { summandOf } from "@/lib/domain/platform/money/stated-total";
import { addMonths } from "@/lib/domain/platform/time";
import { type FundDay, type Holding, securityKey, subjectKey, type Trade } from "./fund-day";
import { bindsOn, type Condition, type LimitOf, type Match } from "./limit";
import { bankKey, spellingsOf } from "./spellings";
import { every, type Gap, isOpen, not, some, type Truth } from "./truth";
import { type AssetClass, type FactName, FACTS, type Facts, type FactValue, RATINGS } from "./vocabulary";

/** A holding or trade, with all that is known of it. */
export interface Line {
  /** Its place in the day's table. */
  index: number;
  key: string;
  source: Holding;
  value: bigint;
  /** The table's, and those stated under its code. */
  own: Readonly<Facts>;
  /** What `factOf` has answered. */
  known: Map<FactName, Known>;
}

/** A day, ready to be asked about. */
export interface Scene {
  day: FundDay;
  holdings: Line[];
  trades: Line[] | undefined;
  /** Stands for the fund itself in conditions on its own facts. */
  fund: Line;
  definitions: LimitOf<"define">[];
  monthsOn: (months: number) => string;
}

/** A fact's value, or why it has none. */
export type Known = { value: FactValue } | { gaps: readonly Gap[] };

export function lineOf(day: FundDay, source: Holding | Trade, index: number): Line {
  const key = securityKey(source);
  const spelt = spellingsOf(source).map((one) => day.facts.get(one));
  const layers = [source.facts, ...spelt, "action" in source ? { action: source.action } : undefined];
  const stated = layers.filter((facts) => facts !== undefined);
  const own: Facts = stated.length === 1 && stated[0] ? stated[0] : Object.assign({}, ...stated);
  return { index, key, source, value: summandOf(source.value), own, known: new Map() };
}

export function sceneOf(day: FundDay): Scene {
  const months = new Map<number, string>();
  const fund: Holding = { code: "", name: "", class: "other", quantity: null, value: "0" };
  return {
    day,
    holdings: day.holdings.map((holding, index) => lineOf(day, holding, index)),
    trades: day.trades?.map((trade, index) => lineOf(day, trade, index)),
    fund: { ...lineOf(day, fund, -1), own: day.fundFacts ?? {} },
    definitions: day.terms.limits.filter((limit) => limit.kind === "define").filter((one) => bindsOn(one, day.date)),
    monthsOn: (count) => months.get(count) ?? months.set(count, addMonths(day.date, count)).get(count) ?? day.date,
  };
}

const lacking = (what: Gap["what"], of: string): Known => ({ gaps: [{ what, of }] });
const knownAs = (truth: Truth): Known => (isOpen(truth) ? { gaps: truth } : { value: truth });
const truthOf = (known: Known, test: (value: FactValue) => boolean): Truth =>
  "gaps" in known ? known.gaps : test(known.value);
const flag = (scene: Scene, line: Line, name: FactName): Truth =>
  truthOf(factOf(scene, line, name), (value) => value === true);

const isAmong = (line: Line, ...classes: AssetClass[]): boolean => classes.includes(line.source.class);
const isListed = (list: ReadonlySet<string>, { source }: Line): boolean =>
  spellingsOf(source).some((key) => list.has(key));

/** 流动性受限资产, as article 40 of the liquidity rules lists them. */
function isIlliquid(scene: Scene, line: Line): Truth | undefined {
  if (isAmong(line, "abs")) return true;
  if (isAmong(line, "stock", "dr", "fund", "bond", "ncd"))
    return some(["suspended", "lockedUp", "defaulted"] as const, (name) => flag(scene, line, name));
  if (isAmong(line, "other", "otc-derivative")) return undefined;
  if (!isAmong(line, "deposit", "reverse-repo")) return false;
  const { illiquidFrom } = scene.day;
  if (!illiquidFrom) return [{ what: "calendar", of: "" }];
  const runsLong = truthOf(factOf(scene, line, "maturity"), (maturity) => String(maturity) >= illiquidFrom);
  return every([runsLong, not(flag(scene, line, "breakable"))], (truth) => truth);
}

function onList(scene: Scene, line: Line, role: FactName, has: (key: string) => Truth): Truth {
  const party = factOf(scene, line, role);
  return "gaps" in party ? party.gaps : has(subjectKey(String(party.value)));
}

/** What follows from other things where nobody has stated it. Undefined leaves it unknown. */
const INFERRED: Partial<Record<FactName, (scene: Scene, line: Line) => Truth | string | undefined>> = {
  groupCode: (_, line) => line.key,
  side: () => "long",
  bank: (_, line) => (isAmong(line, "ncd") ? (line.own.issuer as string | undefined) : undefined),
  issuer: (_, line) => (isAmong(line, "ncd") ? (line.own.bank as string | undefined) : undefined),
  illiquid: isIlliquid,
  government: (_, { own: { bondType } }) =>
    bondType === undefined ? undefined : ["treasury", "local-government", "central-bank"].includes(String(bondType)),
  defaulted: (scene, line) => (flag(scene, line, "government") === true ? false : undefined),
  mouMarket: (_, line) =>
    isAmong(line, "cash", "deposit", "repo", "reverse-repo", "borrowing", "purchase-in-transit") ||
    (line.own.market ?? "overseas") !== "overseas" ||
    undefined,
  equityHybrid(scene, line) {
    const rules = scene.definitions.filter(({ countsAs }) => countsAs === "equityHybrid");
    return rules.length > 0 ? some(rules, ({ of }) => matchesAny(scene, line, of, false)) : undefined;
  },
  targetEtf({ day: { terms } }, line) {
    if (!isAmong(line, "fund", "purchase-in-transit")) return false;
    return terms.targetEtf ? isListed(new Set([subjectKey(terms.targetEtf)]), line) : [{ what: "targetEtf", of: "" }];
  },
  inPool: ({ day: { lists } }, line) => (lists.pool ? isListed(lists.pool, line) : [{ what: "inPool", of: "" }]),
  inTheme: ({ day: { lists } }, line) => (lists.theme ? isListed(lists.theme, line) : [{ what: "inTheme", of: "" }]),
  counterpartyListed(scene, line) {
    const list = scene.day.lists.counterparties;
    return list && (list === "any" || onList(scene, line, "counterparty", (key) => list.has(key)));
  },
  methodListed(scene, line) {
    const list = scene.day.lists.counterparties;
    if (!list || list === "any") return list && true;
    return onList(scene, line, "counterparty", (key) => {
      const methods = list.get(key) ?? [];
      return methods.length === 0 || truthOf(factOf(scene, line, "method"), (used) => methods.includes(String(used)));
    });
  },
  bankListed(scene, line) {
    const list = scene.day.lists.depositBanks;
    if (!list || list === "any") return list && true;
    return onList(scene, line, "bank", (key) => [...list].some((name) => bankKey(name) === bankKey(key)));
  },
  relatedParty(scene, line) {
    const list = scene.day.lists.relatedParties;
    if (!list || list.size === 0) return list && false;
    const dealt = isAmong(line, "repo", "reverse-repo", "securities-loan", "otc-derivative");
    const role = isAmong(line, "deposit") ? "bank" : dealt ? "counterparty" : "issuer";
    const named = [line.own.counterparty, line.own.originator].some(
      (name) => name && list.has(subjectKey(String(name))),
    );
    return named || onList(scene, line, role, (key) => list.has(key));
  },
};

function partyFact(scene: Scene, line: Line, name: FactName): Known {
  const roles = FACTS[name].via ?? [];
  const parties = roles
    .map((role) => factOf(scene, line, role))
    .flatMap((one) => ("value" in one ? [String(one.value)] : []));
  const value = parties.map((party) => scene.day.facts.get(subjectKey(party))?.[name]).find((one) => one !== undefined);
  return value === undefined ? lacking(name, parties[0] ?? line.key) : { value };
}

function findFact(scene: Scene, line: Line, name: FactName): Known {
  const { about, only } = FACTS[name];
  if (only && !only.includes(line.source.class)) return { value: false };
  const stated = about === "fund" ? scene.fund.own[name] : line.own[name];
  if (stated !== undefined) return { value: stated };
  if (about === "party") return partyFact(scene, line, name);
  // A definition that refers to what it defines finds it unknown.
  line.known.set(name, lacking(name, line.key));
  const inferred = INFERRED[name]?.(scene, line);
  if (inferred === undefined) return lacking(name, about === "fund" ? "" : line.key);
  return typeof inferred === "string" ? { value: inferred } : knownAs(inferred);
}

export function factOf(scene: Scene, line: Line, name: FactName): Known {
  let known = line.known.get(name);
  if (!known) line.known.set(name, (known = findFact(scene, line, name)));
  return known;
}

/** Larger is better, and so is a higher rating. */
const sizeOf = (fact: FactName, value: FactValue): bigint =>
  FACTS[fact].kind === "rating" ? -BigInt(RATINGS.findIndex((one) => one === value)) : summandOf(String(value));

export function meets(scene: Scene, line: Line, condition: Condition): Truth {
  const { fact } = condition;
  return truthOf(factOf(scene, line, fact), (value) => {
    switch (condition.test) {
      case "is":
        return value === condition.value;
      case "in":
      case "notIn": {
        const held = typeof value === "object" ? value : [String(value)];
        const spelt = FACTS[fact].kind === "text" ? subjectKey : String;
        const found = condition.value.some((wanted) => held.some((one) => spelt(one) === spelt(wanted)));
        return found === (condition.test === "in");
      }
      case "atLeast":
        return sizeOf(fact, value) >= sizeOf(fact, condition.value);
      case "atMost":
        return sizeOf(fact, value) <= sizeOf(fact, condition.value);
      case "withinMonths":
        return String(value) <= scene.monthsOn(condition.value);
      case "monthsAgo":
        return addMonths(String(value), condition.value) <= scene.day.date;
    }
  });
}

const isBookLine = ({ source, own }: Line): boolean =>
  source.class === "other" && (own.assetType === "reserve" || own.assetType === "receivable");

function isOfClass(scene: Scene, line: Line, classes: readonly AssetClass[], defined: boolean): Truth {
  if (classes.length === 0) return !isBookLine(line);
  if (classes.includes(line.source.class)) return true;
  if (!defined || scene.definitions.length === 0) return false;
  return some(
    scene.definitions,
    ({ countsAs, of }) => classes.some((one) => one === countsAs) && matchesAny(scene, line, of, false),
  );
}

/** `defined` is whether the terms' definitions of classes apply, which they do not within a definition. */
export function matches(scene: Scene, line: Line, { classes, when }: Match, defined = true): Truth {
  const ofClass = isOfClass(scene, line, classes, defined);
  if (ofClass === false || !when) return ofClass;
  const met = every(when, (condition) => meets(scene, line, condition));
  return ofClass === true ? met : every([ofClass, met], (truth) => truth);
}

export const matchesAny = (scene: Scene, line: Line, of: readonly Match[], defined = true): Truth =>
  some(of, (match) => matches(scene, line, match, defined));
