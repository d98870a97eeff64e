import { z } from "zod";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { isDate } from "@/lib/domain/platform/time";
import { withoutInvisibles } from "@/lib/domain/platform/typed-text";
import { ASSET_CLASSES, FACT_NAMES, type FactDefinition, FACTS, RATINGS } from "./vocabulary";

/* A limit as it is signed. No field has a default, since a default would change the signed bytes. */

export const MAX_LIMITS = 200;
export const MAX_MATCHES = 8;
export const MAX_CONDITIONS = 6;

const words = (max: number): z.ZodString => z.string().overwrite(withoutInvisibles).max(max);
const date = z.string().refine(isDate, "NOT_A_DATE");
const NUMBER = /^\d{1,16}(?:\.\d{1,8})?$/;

/** A share of the base, which may be more than the whole: "1.4" is 140%. */
export const shareSchema = z.string().regex(/^\d{1,2}(?:\.\d{1,8})?$/, "RATE_MALFORMED");

const fact = z.enum(FACT_NAMES);
const anyCondition = z.discriminatedUnion("test", [
  z.strictObject({ fact, test: z.literal("is"), value: z.boolean() }),
  z.strictObject({ fact, test: z.enum(["in", "notIn"]), value: z.array(words(120).min(1)).min(1).max(50) }),
  z.strictObject({ fact, test: z.enum(["atLeast", "atMost"]), value: z.string().max(25) }),
  /** The date is at most so many months after the day judged, or at least so many before it. */
  z.strictObject({ fact, test: z.enum(["withinMonths", "monthsAgo"]), value: z.int().min(0).max(600) }),
]);
export type Condition = z.infer<typeof anyCondition>;

export const TESTS_BY_KIND: Record<FactDefinition["kind"], readonly Condition["test"][]> = {
  flag: ["is"],
  text: ["in", "notIn"],
  choice: ["in", "notIn"],
  choices: ["in", "notIn"],
  rating: ["atLeast", "atMost", "in", "notIn"],
  number: ["atLeast", "atMost"],
  share: ["atLeast", "atMost"],
  date: ["withinMonths", "monthsAgo"],
};

function suitsItsFact({ fact, test, value }: Condition): boolean {
  const { kind, options = kind === "rating" ? RATINGS : undefined } = FACTS[fact];
  if (!TESTS_BY_KIND[kind].includes(test)) return false;
  if (typeof value === "boolean" || typeof value === "number") return true;
  if (options) return [value].flat().every((one) => options.includes(one));
  return typeof value !== "string" || NUMBER.test(value);
}
const conditions = z.array(anyCondition.refine(suitsItsFact, "LIMIT_CONDITION_UNSUITED")).max(MAX_CONDITIONS);

/** Holdings of any of its classes that meet all its conditions. With no classes it is every investment. */
const matchSchema = z.strictObject({ classes: z.array(z.enum(ASSET_CLASSES)).max(18), when: conditions.optional() });
export type Match = z.infer<typeof matchSchema>;
const matches = z.array(matchSchema).min(1).max(MAX_MATCHES);

/** A future's value is its contract value, and a trade's is its amount. */
export const LINE_MEASURES = ["value", "quantity", "margin", "exposure", "collateral"] as const;
export type LineMeasure = (typeof LINE_MEASURES)[number];

const selectorSchema = matchSchema.extend({
  measure: z.enum(LINE_MEASURES).optional(),
  subtract: z.literal(true).optional(),
});
export type Selector = z.infer<typeof selectorSchema>;

export const GROUPINGS = [
  "security",
  "fund",
  "issuer",
  "originator",
  "bank",
  "counterparty",
  "country",
  "trade",
] as const;
export type Grouping = (typeof GROUPINGS)[number];

export const FUND_BASES = [
  "net-assets",
  "total-assets",
  "non-cash-assets",
  "stock-assets",
  "bond-assets",
  "previous-net-assets",
  "total-assets-less-collateral",
  "pledge-pool",
] as const;
export type FundBase = (typeof FUND_BASES)[number];
export const GROUP_BASES = [
  "issue-size",
  "float-shares",
  "originator-size",
  "target-net-assets",
  "deal-value",
] as const;
export type GroupBase = (typeof GROUP_BASES)[number];

export const isGroupBase = (base: FundBase | GroupBase): base is GroupBase => GROUP_BASES.some((one) => one === base);

/** What a fund is, as far as limits that add up several funds care. A `portfolio` is not a public fund. */
export const FUND_TRAITS = [
  "open-ended",
  "fof",
  "index-tracking",
  "etf-feeder",
  "named-by-regulator",
  "portfolio",
] as const;
export type FundTrait = (typeof FUND_TRAITS)[number];

const poolingSchema = z.strictObject({
  /** The manager's funds at this custodian, or all of them. */
  scope: z.enum(["manager-here", "manager-all"]),
  among: z.enum(["funds", "open-ended", "fofs", "portfolios"]),
  exempt: z.array(z.enum(FUND_TRAITS)).max(FUND_TRAITS.length),
});
export type Pooling = z.infer<typeof poolingSchema>;

/** What a passive breach is allowed. */
const cureSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.enum(["none", "no-new-purchases"]) }),
  z.strictObject({
    kind: z.enum(["trading-days", "working-days"]),
    days: z.int().min(1).max(60),
    /** They run from the custodian's notice, and not from the first failing day. */
    fromNotice: z.literal(true).optional(),
  }),
  z.strictObject({ kind: z.literal("months-from-rating"), months: z.int().min(1).max(12) }),
]);
export type Cure = z.infer<typeof cureSchema>;

const on = z.literal(true).optional();

const named = {
  /** It stays the same through every change of terms, so that a limit keeps its history. */
  id: z.string().regex(/^[\w./-]{1,40}$/, "LIMIT_ID_MALFORMED"),
  clause: words(60),
  /** What was assumed where the agreement is silent, or anything else that a reader should know. */
  note: words(200).optional(),
  /** The first and last day on which it binds. Several limits make a glide path. */
  from: date.optional(),
  to: date.optional(),
};

const judged = {
  ...named,
  cure: cureSchema,
  /** It is tried on the day's trades instead of the holdings, so a breach is always active. */
  onTrades: on,
  /** It need not be met until the build-up period is over. */
  buildUp: on,
  /** The cure period is not confined to passive breaches. */
  anyCause: on,
  /** A breach opens only after so many failing days running. */
  forDays: z.int().min(2).max(60).optional(),
  /** It binds only on days on which the fund holds any of these, and its own facts meet `onlyIf`. */
  onlyIfHolds: matches.optional(),
  onlyIf: conditions.optional(),
  /** The instructions at which it is tried before payment. */
  beforePayment: z.array(z.enum(INSTRUCTION_TYPES)).max(8).optional(),
};

const ratioSchema = z.strictObject({
  kind: z.literal("ratio"),
  ...judged,
  /** A holding is added by the first selector that takes it, and subtracted by the first that subtracts it. */
  of: z.array(selectorSchema).max(MAX_MATCHES),
  measure: z.enum([...LINE_MEASURES, "total-assets"]),
  per: z.enum(GROUPINGS).optional(),
  base: z.enum([...FUND_BASES, ...GROUP_BASES]),
  /** Both bounds are inclusive. */
  min: shareSchema.optional(),
  max: shareSchema.optional(),
  /** How near a bound the warning begins, as a share of the base. `warningMargin` has the usual one. */
  warnWithin: shareSchema.optional(),
  pooled: poolingSchema.optional(),
});
export type RatioLimit = z.infer<typeof ratioSchema>;

const anyLimit = z.discriminatedUnion("kind", [
  ratioSchema,
  /** Whatever matches `of` also matches one of `must`. */
  z.strictObject({ kind: z.literal("require"), ...judged, of: matches, must: matches }),
  z.strictObject({ kind: z.literal("forbid"), ...judged, of: matches }),
  /** A money-market fund's 平均剩余期限, which counts to a floating rate's next setting, or 平均剩余存续期. */
  z.strictObject({
    kind: z.literal("average-term"),
    ...judged,
    of: matches,
    until: z.enum(["reset", "maturity"]),
    maxDays: z.int().min(1).max(3650),
  }),
  /** In every other limit, what matches `of` counts as that class too, or has that flag. */
  z.strictObject({
    kind: z.literal("define"),
    ...named,
    of: matches,
    countsAs: z.enum([...ASSET_CLASSES, "equityHybrid"]),
  }),
  /** A person judges it, on the checklist. */
  z.strictObject({ kind: z.literal("manual"), ...named, text: words(200).min(1, "REQUIRED") }),
]);
export type Limit = z.infer<typeof anyLimit>;
export type LimitOf<Kind extends Limit["kind"]> = Extract<Limit, { kind: Kind }>;
/** One that Hufu works out. */
export type JudgedLimit = LimitOf<"ratio" | "require" | "forbid" | "average-term">;

export const isJudged = (limit: Limit): limit is JudgedLimit => limit.kind !== "define" && limit.kind !== "manual";

export const bindsOn = ({ from, to }: Limit, date: string): boolean => (from ?? date) <= date && date <= (to ?? date);

function faultOf(limit: Limit): [field: string, code: string] | undefined {
  if (limit.from && limit.to && limit.from > limit.to) return ["to", "DATES_OUT_OF_ORDER"];
  if (limit.kind !== "ratio") return undefined;
  const { min, max, measure, of, per, base, pooled } = limit;
  if (min === undefined && max === undefined) return ["max", "LIMIT_NEEDS_BOUND"];
  if (Number(min) > Number(max)) return ["max", "LIMIT_BOUNDS_REVERSED"];
  if (measure === "total-assets" ? of.length > 0 || per : of.every((one) => one.subtract))
    return ["of", "LIMIT_NEEDS_HOLDINGS"];
  if ((isGroupBase(base) || pooled) && !per) return ["per", "LIMIT_NEEDS_GROUPING"];
  if (pooled && (!isGroupBase(base) || per === "trade" || limit.onTrades)) return ["base", "LIMIT_CANNOT_POOL"];
  const counted = base === "issue-size" || base === "float-shares" || base === "originator-size";
  return counted === (measure === "quantity") ? undefined : ["base", "LIMIT_UNITS_DIFFER"];
}

export const limitSchema = anyLimit.superRefine((limit, context) => {
  const [field, message] = faultOf(limit) ?? [];
  if (field) context.addIssue({ code: "custom", path: [field], message });
});

export const limitsSchema = z
  .array(limitSchema)
  .max(MAX_LIMITS)
  .superRefine((limits, context) => {
    const seen = new Set<string>();
    limits.forEach(({ id }, index) => {
      if (seen.has(id)) context.addIssue({ code: "custom", path: [index, "id"], message: "LIMIT_REPEATED" });
      seen.add(id);
    });
  });
