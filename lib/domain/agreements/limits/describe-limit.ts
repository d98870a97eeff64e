import { type Cure, isJudged, type Limit, type LimitOf, type Pooling, type RatioLimit, type Selector } from "./limit";
import type { AssetClass } from "./vocabulary";
import { finished, formatShare, joined, type Say, word } from "./wording/grammar";
import { countedAs } from "./wording/name-limit";
import { clausesOf, howOf, isEverything, itemsOf, listOf } from "./wording/phrases";

export { formatShare, type Say } from "./wording/grammar";
export { nameLimit } from "./wording/name-limit";

const BALANCES: readonly AssetClass[] = ["deposit", "repo", "reverse-repo", "borrowing"];

/** A trade has an amount, a repo a balance and a future a contract value. */
function measureOf({ measure, of, onTrades }: RatioLimit): string {
  if (measure !== "value") return measure;
  if (onTrades) return "amount";
  const allAre = (wanted: readonly AssetClass[]): boolean =>
    of.every(({ classes }) => classes.length > 0 && classes.every((one) => wanted.includes(one)));
  if (allAre(["future"])) return "contract";
  return allAre(BALANCES) ? "balance" : "value";
}

function boundOf(say: Say, { min, max, base }: RatioLimit): string {
  const shares = { min: formatShare(min ?? "0"), max: formatShare(max ?? "0"), base: word(say, `bases.${base}`) };
  const hasMin = min !== undefined;
  return say(`limits.sentence.${max === undefined ? "min" : hasMin ? "range" : "max"}`, shares);
}

function fundsOf(say: Say, { scope, among, exempt }: Pooling): string {
  const funds = say(`limits.sentence.${scope}`, { among: word(say, `among.${among}`) });
  const traits = exempt.map((trait) => word(say, `traits.${trait}`));
  return traits.length > 0 ? say("limits.sentence.exempt", { funds, exempt: joined(say, "and", traits) }) : funds;
}

function sayRatio(say: Say, limit: RatioLimit): string {
  const bound = boundOf(say, limit);
  if (limit.measure === "total-assets") return say("limits.sentence.total", { bound });
  const items = (selector: Selector): string[] => {
    const all = itemsOf(say, selector);
    if ((selector.measure ?? limit.measure) === limit.measure) return all;
    const measure = word(say, `measures.${selector.measure}`);
    return [say("limits.phrase.measured", { of: joined(say, "and", all), measure })];
  };
  const { how, of: selectors } = howOf(limit.of, limit.onTrades);
  const [added, less] = [undefined, true].map((subtract) =>
    listOf(
      say,
      selectors.filter((one) => one.subtract === subtract),
      "and",
      items,
    ),
  ) as [string, string];
  const of = less ? say("limits.sentence.less", { of: added, less }) : added;
  const subject = say(`limits.subject.${limit.per ?? "all"}`, { how: say(`limits.how.${how}`), of });
  const rest = say("limits.sentence.ratio", { subject, measure: word(say, `measures.${measureOf(limit)}`), bound });
  return limit.pooled ? say("limits.sentence.pooled", { funds: fundsOf(say, limit.pooled), rest }) : rest;
}

function sayRequirement(say: Say, { of, must, onTrades }: LimitOf<"require">): string {
  if (must.every(({ classes, when }) => classes.length === 0 && when?.length)) {
    const ways = must.map(({ when = [] }) => clausesOf(say, when));
    const trades = String(Boolean(onTrades));
    return say("limits.sentence.require", { trades, of: listOf(say, of), must: joined(say, "either", ways) });
  }
  if (isEverything(of) && !onTrades) return say("limits.sentence.scope", { must: listOf(say, must) });
  const how = say(`limits.how.${onTrades ? "traded" : "held"}`);
  return say("limits.sentence.confine", { how, of: listOf(say, of), must: listOf(say, must) });
}

function ruleOf(say: Say, limit: Limit): string {
  switch (limit.kind) {
    case "ratio":
      return sayRatio(say, limit);
    case "require":
      return sayRequirement(say, limit);
    case "forbid":
      return say("limits.sentence.forbid", {
        trades: String(Boolean(limit.onTrades)),
        of: listOf(say, limit.of, "or"),
      });
    case "average-term": {
      const { how, of } = howOf(limit.of, limit.onTrades);
      const term = say(`limits.sentence.${limit.until}`);
      const values = { how: say(`limits.how.${how}`), of: listOf(say, of), term, days: limit.maxDays };
      return say("limits.sentence.average", values);
    }
    case "define":
      return say("limits.sentence.define", { of: listOf(say, limit.of), as: countedAs(say, limit.countsAs) });
    case "manual":
      return limit.text;
  }
}

/** A limit as one sentence: what it requires, and when it binds. */
export function describeLimit(limit: Limit, say: Say): string {
  let rest = ruleOf(say, limit);
  if (isJudged(limit)) {
    const { onlyIf, onlyIfHolds } = limit;
    if (onlyIf?.length) rest = say("limits.sentence.onlyIf", { clauses: clausesOf(say, onlyIf), rest });
    if (onlyIfHolds) rest = say("limits.sentence.ifHolds", { of: listOf(say, onlyIfHolds, "or"), rest });
  }
  const { from = "", to = "" } = limit;
  if (from || to) rest = say(`limits.sentence.${from && to ? "between" : from ? "from" : "to"}`, { from, to, rest });
  // A person's own words stay as they were typed.
  return limit.kind === "manual" ? rest : finished(rest);
}

/** What a passive breach is allowed, such as 10 个交易日内调整. */
export const describeCure = (cure: Cure, say: Say): string =>
  say(`limits.cure.${cure.kind}`, {
    days: "days" in cure ? cure.days : 0,
    months: "months" in cure ? cure.months : 0,
    notice: String("fromNotice" in cure && Boolean(cure.fromNotice)),
  });

/** All that the sentence leaves out, bar the clause and the note, in a few words each. */
export function describeParticulars(limit: Limit, say: Say): string[] {
  if (!isJudged(limit)) return limit.kind === "manual" ? [say("limits.particulars.manual")] : [];
  const { cure, anyCause, buildUp, forDays, beforePayment = [] } = limit;
  const warnWithin = limit.kind === "ratio" ? limit.warnWithin : undefined;
  const types = beforePayment.map((type) => say(`types.${type}`));
  return [
    describeCure(cure, say),
    anyCause && say("limits.particulars.anyCause"),
    buildUp && say("limits.particulars.buildUp"),
    forDays && say("limits.particulars.forDays", { days: forDays }),
    warnWithin && say("limits.particulars.warnWithin", { share: formatShare(warnWithin) }),
    types.length > 0 && say("limits.particulars.beforePayment", { types: joined(say, "and", types) }),
  ].filter((one) => typeof one === "string");
}
