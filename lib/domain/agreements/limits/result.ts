import { z } from "zod";
import { FACT_NAMES } from "./vocabulary";

/** The worst first. An `idle` limit does not bind on the day. */
export const OUTCOMES = ["fail", "unknown", "pass", "idle"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** What a result may lack, besides a fact. */
export const MISSING_INPUTS = ["trades", "quantity", "previousNetAssets", "otherFunds", "calendar"] as const;
const missingName = z.enum([...FACT_NAMES, ...MISSING_INPUTS]);
export type MissingName = z.infer<typeof missingName>;

export const groupResultSchema = z.object({
  key: z.string().describe("The issuer, security or other group; empty for the whole fund. The same from day to day"),
  name: z.string(),
  outcome: z.enum(["fail", "unknown", "pass"]),
  near: z.literal(true).optional().describe("It is within the bounds so far as is known, and past the warning level"),
  amount: z.string().optional().describe("What is known to count"),
  base: z.string().optional(),
  figure: z.string().optional().describe("Amount over base, to six places, for showing only; days for an average term"),
  figureAtMost: z
    .string()
    .optional()
    .describe("Where facts are missing: the most that it could be, if there is a most"),
  bound: z.enum(["min", "max"]).optional().describe("The one that is broken, or the nearer"),
  room: z.string().optional().describe("How far the figure is from that bound; negative beyond it"),
  roomAmount: z.string().optional().describe("The same in money or quantity"),
  lines: z
    .array(z.object({ index: z.int(), counts: z.enum(["added", "subtracted", "perhaps"]) }))
    .optional()
    .describe("The holdings or trades behind it, by their place in the day's table"),
});
export type GroupResult = z.infer<typeof groupResultSchema>;

export const limitResultSchema = z.object({
  id: z.string(),
  outcome: z.enum(OUTCOMES),
  near: z.literal(true).optional(),
  buildingUp: z.literal(true).optional().describe("The build-up period is not over, so a failure is no breach yet"),
  groups: z.array(groupResultSchema).describe("The worst first"),
  missing: z
    .array(z.object({ what: missingName, count: z.int(), of: z.array(z.string()).describe("Codes or names") }))
    .describe("What keeps a group unknown"),
});
export type LimitResult = z.infer<typeof limitResultSchema>;
