import { type ValuedClass, withUnitValues } from "@/lib/domain/accounting/valuation/figures";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";

/** The figures that count for a day, confirmed or published; null if there are none yet. */
export async function agreedValuation(tx: Tx, fundId: string, date: string): Promise<ValuedClass[] | null> {
  const row = await tx.valuation.findUnique({ where: { fundId_date: { fundId, date } }, select: { agreed: true } });
  const fund = await tx.fund.findUnique({ where: { id: fundId }, select: { termsId: true } });
  if (!row?.agreed || !fund?.termsId) return null;
  return withUnitValues(row.agreed, (await termsOf(tx, fund.termsId)).valuation.unitDecimals);
}
