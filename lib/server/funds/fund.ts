import type { Actor } from "@/lib/domain/people/actor";
import { notFound } from "@/lib/domain/refusal";
import { FUND_REF, type FundRef, visibleFunds } from "@/lib/server/access/funds";
import { db } from "@/lib/server/platform/runtime";

export const FUND_STATUSES = ["proposed", "open", "declined"] as const;
export type FundStatus = (typeof FUND_STATUSES)[number];

export interface FundOutcome {
  id: string;
  code: string;
  status: FundStatus;
}

/** A fund by its code, whether or not it is open yet. Someone else's is not found. */
export async function findFundInAnyStatus(actor: Actor, code: string): Promise<FundRef> {
  const fund = await (await db()).fund.findFirst({ where: { code, AND: visibleFunds(actor) }, select: FUND_REF });
  if (!fund) throw notFound();
  return fund;
}
