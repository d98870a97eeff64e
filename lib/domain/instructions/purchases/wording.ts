import { describeLimit, formatShare, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { JudgedLimit } from "@/lib/domain/agreements/limits/limit";
import { factOf } from "@/lib/domain/agreements/limits/lines";
import type { GroupResult, MissingName } from "@/lib/domain/agreements/limits/result";
import { FACTS } from "@/lib/domain/agreements/limits/vocabulary";
import { joined, word } from "@/lib/domain/agreements/limits/wording/grammar";
import { valueOf } from "@/lib/domain/agreements/limits/wording/phrases";
import { groupBy } from "@/lib/domain/platform/group-by";
import type { Outlook, Trial } from "./try-limits";

/* Findings are logged in words, so that they say the same after the terms have changed. */

export type Languages = Record<"zh" | "en", Say>;
type Texts = Record<string, string>;
type TrialOf<Finding> = Extract<Trial, { finding: Finding }>;

/** Each text in Chinese, and in English under its name with `_en`. */
export const inBothLanguages = ({ zh, en }: Languages, textsIn: (say: Say) => Texts): Texts => ({
  ...textsIn(zh),
  ...Object.fromEntries(Object.entries(textsIn(en)).map(([name, text]) => [`${name}_en`, text])),
});

function quoted(say: Say, limit: JudgedLimit): string {
  const sentence = describeLimit(limit, say).replace(/[。.]$/, "");
  return say(limit.clause ? "limitCheck.limit" : "limitCheck.limitWithoutClause", { sentence, clause: limit.clause });
}

function figureOf(say: Say, limit: JudgedLimit, group: GroupResult | undefined): string {
  const figure = group?.figure;
  if (figure === undefined) return "—";
  return limit.kind === "average-term" ? say("limitCheck.days", { days: Number(figure) }) : formatShare(figure);
}

const nameOf = (say: Say, { bought: { source } }: Outlook): string =>
  source.name === source.code || source.class === "deposit"
    ? source.name
    : say("limitCheck.security", { name: source.name, code: source.code });

/** The facts that the limit asks about, so that a wrong one can be seen and mended. */
function factsBehind(say: Say, { after, bought }: Outlook, limit: JudgedLimit): string[] {
  const matches = limit.kind === "require" ? [...limit.must, ...limit.of] : limit.kind === "forbid" ? limit.of : [];
  const names = new Set(matches.flatMap(({ when = [] }) => when.map(({ fact }) => fact)));
  return [...names].flatMap((name) => {
    const known = factOf(after, bought, name);
    if (!("value" in known) || name === "action" || name === "venue" || name === "assetType") return [];
    const { value } = known;
    if (typeof value === "boolean") return say(`limits.flags.${name}`, { is: String(value) });
    const values = [value].flat().map((one) => (FACTS[name].kind === "date" ? one : valueOf(say, name, one)));
    return say("limitCheck.fact", { fact: word(say, `facts.${name}`), value: joined(say, "and", values) });
  });
}

export function breachIn(say: Say, outlook: Outlook, trial: TrialOf<"broken" | "adds-to-excess">): Texts {
  const about = { name: nameOf(say, outlook), limit: quoted(say, trial.limit) };
  if (trial.finding === "adds-to-excess")
    return { breach: say("limitCheck.addsToExcess", { ...about, date: trial.since }) };
  if (trial.limit.kind === "ratio")
    return { breach: say("limitCheck.brokenAt", { ...about, figure: figureOf(say, trial.limit, trial.group) }) };
  const facts = factsBehind(say, outlook, trial.limit).join(say("limitCheck.semicolon"));
  return { breach: say(facts ? "limitCheck.brokenBy" : "limitCheck.broken", { ...about, facts }) };
}

export const estimateIn = (say: Say, { limit, before, after }: TrialOf<"estimated-beyond">): Texts => ({
  group: after.key ? say("limitCheck.group", { name: after.name }) : say("limitCheck.wholeFund"),
  before: figureOf(say, limit, before),
  after: figureOf(say, limit, after),
  limit: quoted(say, limit),
});

const MOST_NAMED = 2;

function labelOf(say: Say, what: MissingName): string {
  const name = word(say, `missing.${what}`);
  return what in FACTS ? say("limitCheck.factName", { name }) : name;
}

/** What is missing, by what it is missing of: the purchase's own facts first. */
export function missingIn(say: Say, { bought }: Outlook, trials: Trial[]): Texts {
  const gaps = trials.flatMap((trial) => {
    if (trial.finding === "unknown") return trial.gaps.map(({ what, of }) => ({ what: labelOf(say, what), of }));
    const isQuantity = trial.limit.kind === "ratio" && trial.limit.measure === "quantity";
    return { what: say(isQuantity ? "limitCheck.bidQuantity" : "limitCheck.bidAmount"), of: "" };
  });
  const own = gaps.filter(({ of }) => of === bought.key);
  const others = gaps.filter(({ of }) => of !== bought.key && of !== "");
  const list = (items: string[]): string => [...new Set(items)].join(say("limitCheck.comma"));
  const isDeal = bought.source.class === "deposit";
  const parts = [
    own.length > 0 &&
      say(isDeal ? "limitCheck.missingOfDeposit" : "limitCheck.missingOf", {
        of: bought.source.code,
        what: list(own.map(({ what }) => what)),
      }),
    ...[...groupBy(others, ({ what }) => what)].map(([what, some]) => {
      const codes = [...new Set(some.map(({ of }) => of))];
      const named = list(codes.slice(0, MOST_NAMED));
      const of = codes.length > MOST_NAMED ? say("limitCheck.andOthers", { of: named, count: codes.length }) : named;
      return say("limitCheck.missingOf", { of, what });
    }),
    list(gaps.filter(({ of }) => of === "").map(({ what }) => what)),
  ];
  return { missing: parts.filter(Boolean).join(say("limitCheck.semicolon")) };
}
