import {
  type Cure,
  isJudged,
  type Limit,
  type LimitOf,
  type Match,
  type Pooling,
  type RatioLimit,
  type Selector,
} from "./limit";
import type { AssetClass } from "./vocabulary";
import { finished, formatShare, joined, type Say, word } from "./wording/grammar";
import { countedAs } from "./wording/name-limit";
import { clauseOf, hasClause, howOf, isEverything, itemsOf, listOf, waysOf } from "./wording/phrases";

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

/** 持有的股票; but 持有已停牌的股票, which has its 的 already. */
function subjectOf(say: Say, how: string, of: readonly Match[], list = listOf(say, of)): string {
  const lead = of.every((match) => hasClause(say, match)) ? how : say("limits.phrase.whose", { how });
  return joined(say, "words", [lead, list]);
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
  const [{ per }, measure, lead] = [limit, measureOf(limit), say(`limits.how.${how}`)];
  const isOfOne = per === "issuer" || per === "originator";
  let subject = measure === "balance" ? of : subjectOf(say, lead, selectors, of);
  if (isOfOne) subject = joined(say, "words", [lead, say(`limits.ofOne.${per}`, { of })]);
  const rest = say(`limits.sentence.${measure === "balance" && !per ? "balance" : "ratio"}`, {
    subject,
    each: per && !isOfOne ? say(`limits.each.${per}`) : "",
    measure: word(say, `measures.${measure}`),
    plain: String(["value", "balance", "amount"].includes(measure)),
    bound,
  });
  return limit.pooled ? say("limits.sentence.pooled", { funds: fundsOf(say, limit.pooled), rest }) : rest;
}

function sayRequirement(say: Say, limit: LimitOf<"require">): string {
  const { how, of } = howOf(limit.of, limit.onTrades);
  const ways = waysOf(say, limit.must);
  if (ways)
    return say("limits.sentence.require", { subject: subjectOf(say, say(`limits.verbs.${how}`), of), must: ways });
  const must = listOf(say, limit.must);
  if (isEverything(of) && how === "held") return say("limits.sentence.scope", { must });
  return say("limits.sentence.confine", { subject: subjectOf(say, say(`limits.how.${how}`), of), must });
}

function ruleOf(say: Say, limit: Limit): string {
  switch (limit.kind) {
    case "ratio":
      return sayRatio(say, limit);
    case "require":
      return sayRequirement(say, limit);
    case "forbid": {
      const { how, of } = howOf(limit.of, limit.onTrades);
      return say("limits.sentence.forbid", { verb: say(`limits.verbs.${how}`), of: listOf(say, of, "or") });
    }
    case "average-term": {
      const { how, of } = howOf(limit.of, limit.onTrades);
      const [subject, term] = [subjectOf(say, say(`limits.how.${how}`), of), say(`limits.sentence.${limit.until}`)];
      return say("limits.sentence.average", { subject, term, days: limit.maxDays });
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
    const { onlyIf = [], onlyIfHolds } = limit;
    const clauses = onlyIf.map((condition) => clauseOf(say, condition));
    if (onlyIfHolds) clauses.unshift(say("limits.sentence.ifHolds", { of: listOf(say, onlyIfHolds, "or") }));
    if (clauses.length > 0) rest = say("limits.sentence.onlyIf", { clauses: joined(say, "both", clauses), rest });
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
