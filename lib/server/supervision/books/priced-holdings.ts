import { z } from "zod";
import { heldAtPrice } from "@/lib/domain/accounting/exceptions/fair-price";
import { matterPath } from "@/lib/domain/agreements/matters/matter";
import type { Side } from "@/lib/domain/platform/actor";
import { otherSide } from "@/lib/domain/platform/one-sided";
import { yuan } from "@/lib/domain/platform/money/money";
import { fairPricesOn } from "@/lib/server/accounting/exceptions/fair-prices";
import type { Tx } from "@/lib/server/platform/database/client";
import { latestTables } from "@/lib/server/supervision/holdings/stored-tables";

const heldSchema = z
  .object({ value: z.string(), atPrice: z.string().nullable().describe("Its quantity times the agreed price") })
  .nullable()
  .describe("Null where that side's table lacks it, or is withheld until the caller's side has brought its own");

export const pricedHoldingSchema = z.object({
  code: z.string(),
  name: z.string(),
  price: z.string(),
  from: z.string(),
  method: z.string(),
  href: z.string(),
  manager: heldSchema,
  custodian: heldSchema,
});
export type PricedHolding = z.infer<typeof pricedHoldingSchema>;

/** The fair prices agreed for a day, and how each side's table stands to them. */
export async function pricedHoldings(tx: Tx, fundId: string, date: string, asker: Side): Promise<PricedHolding[]> {
  const prices = await fairPricesOn(tx, fundId, date);
  if (prices.length === 0) return [];
  const own = (await latestTables(tx, asker, date, [fundId])).get(fundId);
  const other = own && (await latestTables(tx, otherSide(asker), date, [fundId])).get(fundId);
  return prices.map(({ id, code, name, price, from, method }) => {
    function heldBy(side: Side): PricedHolding[Side] {
      const held = heldAtPrice((side === asker ? own : other)?.holdings ?? [], { code, price });
      return held && { value: yuan(held.value), atPrice: held.atPrice === null ? null : yuan(held.atPrice) };
    }
    const href = matterPath(id);
    return { code, name, price, from, method, href, manager: heldBy("manager"), custodian: heldBy("custodian") };
  });
}
