import { groupBy } from "@/lib/domain/platform/group-by";
import { beijingDate } from "@/lib/domain/platform/time";
import type { DatedTerms } from "@/lib/domain/supervision/checklists/periods";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";

/** Looks up any of these funds' versions of their terms, oldest first. */
export async function termsHistories(tx: Tx, fundIds: string[]): Promise<(fundId: string) => DatedTerms[]> {
  const rows = await tx.termsVersion.findMany({
    where: { fundId: { in: fundIds } },
    select: { id: true, fundId: true, effectiveAt: true },
    orderBy: { version: "asc" },
  });
  const termsWithId = await termsOfEach(
    tx,
    rows.map(({ id }) => id),
  );
  const byFund = groupBy(rows, ({ fundId }) => fundId);
  return (fundId) =>
    (byFund.get(fundId) ?? []).map(({ id, effectiveAt }) => ({
      since: beijingDate(effectiveAt),
      terms: termsWithId(id).supervision,
    }));
}
