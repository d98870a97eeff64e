import { mainPocketOf, pocketedIn } from "@/lib/domain/accounting/exceptions/side-pocket";
import { type ValuedClass, withUnitValues } from "@/lib/domain/accounting/valuation/figures";
import { sidePocketsOf } from "@/lib/server/accounting/exceptions/side-pockets";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";

/** The figures that count for a day, confirmed or published, without any side pocket; null if there are none yet. */
export async function agreedValuation(
  tx: Tx,
  fundId: string,
  date: string,
  paidOn = date,
): Promise<ValuedClass[] | null> {
  const row = await tx.valuation.findUnique({ where: { fundId_date: { fundId, date } }, select: { agreed: true } });
  const fund = await tx.fund.findUnique({ where: { id: fundId }, select: { termsId: true } });
  if (!row?.agreed || !fund?.termsId) return null;
  const pocketed = pocketedIn((await sidePocketsOf(tx, [fundId])).get(fundId), date, paidOn);
  return withUnitValues(mainPocketOf(row.agreed, pocketed), (await termsOf(tx, fund.termsId)).valuation.unitDecimals);
}
