import { z } from "zod";
import { subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { blankable, dateText, text } from "@/lib/domain/platform/text";

/** 投资品种池 and 主题库. */
export const POOL_KINDS = ["pool", "theme"] as const;
export type PoolKind = (typeof POOL_KINDS)[number];

export const MAX_POOL_CODES = 20_000;

export const poolEntrySchema = z.object({
  kind: z.enum(POOL_KINDS),
  fundCodes: z.array(text(20)).min(1).max(MAX_BATCH_ITEMS),
  effectiveFrom: dateText.optional().describe("Today unless given"),
  source: text(200).describe("Such as the investment committee's resolution"),
  reason: blankable(text(500)).describe("Needed to replace a pool from a past day"),
  codes: z.array(text(40)).min(1).max(MAX_POOL_CODES).describe("The whole pool: 600036.SH, or a bare code"),
});
export type PoolEntry = z.output<typeof poolEntrySchema>;

export const poolCodesOf = (codes: readonly string[]): string[] => [...new Set(codes.map(subjectKey))].sort();

export interface PoolDifference {
  added: string[];
  removed: string[];
}

export function poolDifference(before: Iterable<string>, after: Iterable<string>): PoolDifference {
  const [was, is] = [new Set(before), new Set(after)];
  return { added: [...is].filter((code) => !was.has(code)), removed: [...was].filter((code) => !is.has(code)) };
}

/**
 * Replacing a pool from a past day could erase a breach, so until the custodian accepts that day it counts from today.
 * A fund's first pool replaces nothing: the days before it were unknown.
 */
export function datesOfPool(
  wanted: string,
  today: string,
  isFirst: boolean,
): { effectiveFrom: string; askedFrom: string | null } {
  return wanted < today && !isFirst
    ? { effectiveFrom: today, askedFrom: wanted }
    : { effectiveFrom: wanted, askedFrom: null };
}
