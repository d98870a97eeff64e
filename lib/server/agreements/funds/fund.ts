import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { FUND_REF, type FundRef, visibleFunds } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";

export const FUND_STATUSES = ["proposed", "open", "declined"] as const;
export type FundStatus = (typeof FUND_STATUSES)[number];

export const fundOutcomeSchema = z.object({ id: z.string(), code: z.string(), status: z.enum(FUND_STATUSES) });

/** A fund by its code, whether or not it is open yet. Someone else's is not found. */
export async function findFundInAnyStatus(actor: Actor, code: string): Promise<FundRef> {
  const fund = await db().fund.findFirst({ where: { code, AND: visibleFunds(actor) }, select: FUND_REF });
  if (!fund) throw notFound();
  return fund;
}
