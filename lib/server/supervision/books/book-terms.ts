import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";

/** The terms in force, by fund id. */
export async function termsByFund(tx: Tx, fundIds: string[]): Promise<Map<string, Terms>> {
  const funds = await tx.fund.findMany({ where: { id: { in: fundIds } }, select: { id: true, termsId: true } });
  const termsOf = await termsOfEach(
    tx,
    funds.flatMap(({ termsId }) => termsId ?? []),
  );
  return new Map(funds.flatMap(({ id, termsId }) => (termsId ? [[id, termsOf(termsId)]] : [])));
}
