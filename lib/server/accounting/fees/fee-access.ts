import { z } from "zod";
import { firstDayOf, lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Actor } from "@/lib/domain/platform/actor";
import { FEE_TYPES, type FeeType } from "@/lib/domain/platform/instruction-types";
import { notFound } from "@/lib/domain/platform/refusal";
import { monthText } from "@/lib/domain/platform/text";
import { findFund } from "@/lib/server/platform/access/funds";
import { covers, type Reach, reachOf } from "@/lib/server/platform/access/grants";

export interface FeeAddress {
  code: string;
  month: string;
  type: string;
}

export const knownMonth = monthText.refine((month) => month >= "2000" && month < "3000", "NOT_A_MONTH");
const addressSchema = z.object({ month: knownMonth, type: z.enum(FEE_TYPES) });

/** A month's fee gives away every day of it, so an auditor needs them all. */
export const reachingMonth = (reach: Reach[], month: string): Reach[] =>
  reach.filter((one) => covers(one, firstDayOf(month)) && covers(one, lastDayOf(month)));

export async function findFee(
  actor: Actor,
  address: FeeAddress,
): Promise<{ fundId: string; month: string; type: FeeType; seesDrafts: boolean }> {
  const { id: fundId } = await findFund(actor, address.code);
  const { data } = addressSchema.safeParse(address);
  const reach = data ? reachingMonth(await reachOf(actor, fundId), data.month) : [];
  if (!data || reach.length === 0) throw notFound();
  return { fundId, ...data, seesDrafts: reach.some(({ side }) => side === "manager") };
}
