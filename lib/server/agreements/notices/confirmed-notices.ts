import type { Confirmed } from "@/lib/domain/agreements/notices/take-effect";
import type { Tx } from "@/lib/server/platform/database/client";

export interface NoticeInFund extends Confirmed {
  id: string;
  number: string;
}

/** Each fund's confirmed notices, by fund id. */
export async function confirmedNoticesOf(client: Tx, fundIds: string[]): Promise<Map<string, NoticeInFund[]>> {
  const rows = await client.noticeFund.findMany({
    where: { fundId: { in: fundIds }, effectiveAt: { not: null } },
    select: { fundId: true, effectiveAt: true, rank: true, notice: { select: { id: true, number: true } } },
  });
  const byFund = new Map(fundIds.map((id): [string, NoticeInFund[]] => [id, []]));
  for (const { fundId, effectiveAt, rank, notice } of rows) {
    if (effectiveAt) byFund.get(fundId)?.push({ ...notice, effectiveAt, rank });
  }
  return byFund;
}
