import { z } from "zod";
import { figureText } from "@/lib/domain/accounting/valuation/figures";
import { limitsSchema } from "@/lib/domain/agreements/limits/limit";
import { supervisionSchema } from "@/lib/domain/agreements/limits/supervision-terms";
import { FACT_NAMES, type FactDefinition, FACTS, type Facts } from "@/lib/domain/agreements/limits/vocabulary";
import { PRESET_IDS } from "@/lib/domain/agreements/terms/terms";
import { dateText, text } from "@/lib/domain/platform/text";
import { factValueSchema } from "@/lib/domain/supervision/facts/stated-facts";
import { holdingSchema, tradeSchema } from "@/lib/domain/supervision/holdings/entry";

/** In each of a request's tables. */
export const MAX_PREVIEW_LINES = 5000;
const MAX_LISTED = 20_000;
const MAX_OTHER_FUNDS = 50;

/** A fact with several options may be given as just one. */
function valueSchema(fact: FactDefinition): z.ZodType {
  const schema = factValueSchema(fact);
  return fact.kind === "choices"
    ? z.preprocess((given) => (typeof given === "string" ? [given] : given), schema)
    : schema;
}

function factsShape(...about: FactDefinition["about"][]): Record<never, never> {
  const names = FACT_NAMES.filter((name) => about.includes(FACTS[name].about) && name !== "action");
  return Object.fromEntries(names.map((name) => [name, valueSchema(FACTS[name]).nullish()]));
}

/** Null says what leaving it out says: the fact is unknown. */
const factsAmong = (given: object): Facts =>
  Object.fromEntries(Object.entries(given).filter(([name, value]) => name in FACTS && (value ?? null) !== null));
const factsSchema = (...about: FactDefinition["about"][]): z.ZodType<Facts> =>
  z.strictObject(factsShape(...about)).transform(factsAmong);

function gatherFacts<Line extends { facts?: Facts }>(line: Line): Line {
  return { ...line, facts: { ...line.facts, ...factsAmong(line) } };
}

// Strict, since a misspelt fact would otherwise pass for a missing one.
const LINE_FACTS = factsShape("security", "party", "trade");
const holdings = z
  .array(z.strictObject({ ...LINE_FACTS, ...holdingSchema.shape }).transform(gatherFacts))
  .max(MAX_PREVIEW_LINES)
  .describe("Each with its facts beside its code. A fact that is left out is unknown");
const trades = z.array(z.strictObject({ ...LINE_FACTS, ...tradeSchema.shape }).transform(gatherFacts));

const listed = z.array(text(200)).max(MAX_LISTED);
const { traits, targetEtf } = supervisionSchema.shape;

export const limitsPreviewSchema = z
  .object({
    preset: z.enum(PRESET_IDS).optional(),
    limits: limitsSchema.optional().describe("In place of the preset's"),
    traits: traits.optional().describe("The preset's unless given"),
    targetEtf: targetEtf.optional(),
    date: dateText,
    netAssets: figureText,
    totalAssets: figureText,
    previousNetAssets: figureText.optional(),
    holdings,
    trades: trades.max(MAX_PREVIEW_LINES).optional().describe("Left out, they are unknown. An empty list is none"),
    facts: z
      .record(text(200), factsSchema("security", "party"))
      .optional()
      .describe("By a security's code or a party's name. These prevail over a line's own"),
    fundFacts: factsSchema("fund").optional(),
    pool: listed.optional().describe("Codes"),
    theme: listed.optional().describe("Codes"),
    counterparties: z
      .record(text(200), z.array(text(200)).max(20))
      .optional()
      .describe("Each name with its settlement methods, where none means any"),
    depositBanks: listed.optional(),
    relatedParties: listed.optional(),
    otherFunds: z
      .array(z.object({ traits: traits.default(["open-ended"]), holdings }))
      .max(MAX_OTHER_FUNDS)
      .optional()
      .describe("All of the manager's that a limit may add to this one. Left out, such a limit can fail but not pass"),
  })
  .superRefine(({ preset, limits }, context) => {
    if (!preset && !limits) context.addIssue({ code: "custom", path: ["preset"], message: "PREVIEW_NEEDS_LIMITS" });
  });
export type LimitsPreview = z.output<typeof limitsPreviewSchema>;
