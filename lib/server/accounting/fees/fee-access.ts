import { z } from "zod";
import { knownMonth } from "@/lib/domain/accounting/fees/month-figures";
import { firstDayOf, lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { FEE_TYPES, type FeeType } from "@/lib/domain/platform/instruction-types";
import { notFound } from "@/lib/domain/platform/refusal";
import { findFund } from "@/lib/server/platform/access/funds";
import { covers, type Reach, reachOf } from "@/lib/server/platform/access/grants";

export interface FeeAddress {
  code: string;
  month: string;
  type: string;
}

const addressSchema = z.object({ month: knownMonth, type: z.enum(FEE_TYPES) });

/** A month's fee gives away every day of it, so an auditor needs them all. */
export const reachingMonth = (reach: Reach[], month: string): Reach[] =>
  reach.filter((one) => covers(one, firstDayOf(month)) && covers(one, lastDayOf(month)));

export async function findFee(
  actor: Actor,
  address: FeeAddress,
): Promise<{ fundId: string; month: string; type: FeeType; sides: Side[] }> {
  const { id: fundId } = await findFund(actor, address.code);
  const { data } = addressSchema.safeParse(address);
  const reach = data ? reachingMonth(await reachOf(actor, fundId), data.month) : [];
  if (!data || reach.length === 0) throw notFound();
  return { fundId, ...data, sides: reach.map(({ side }) => side) };
}
