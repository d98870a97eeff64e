import { minorOf } from "@/lib/domain/instructions/content";
import { groupBy } from "@/lib/domain/platform/group-by";
import { addMonths, momentAt } from "@/lib/domain/platform/time";
import { DEPOSIT_PREFIX, loadDeposits } from "@/lib/server/instructions/deposits/load-deposits";
import type { Tx } from "@/lib/server/platform/database/client";

type HoldsDeposit = (fundId: string, date: string, overMonths: number) => boolean;

/** Tells, for any day since `from`, whether a fund had a time deposit with a longer term. */
export async function depositsHeld(tx: Tx, fundIds: string[], from: string): Promise<HoldsDeposit> {
  const where = {
    fundId: { in: fundIds },
    sourceId: { startsWith: DEPOSIT_PREFIX },
    dueAt: { gte: momentAt(from, "00:00") },
  };
  const items = fundIds.length > 0 ? await tx.expectedItem.findMany({ where, select: { sourceId: true } }) : [];
  const ids = items.map(({ sourceId }) => sourceId?.slice(DEPOSIT_PREFIX.length) ?? "");
  const byFund = groupBy(ids.length > 0 ? await loadDeposits(tx, ids) : [], ({ fundId }) => fundId);
  return (fundId, date, overMonths) =>
    (byFund.get(fundId) ?? []).some(({ status, startDate, content, withdrawals }) => {
      const { maturityDate } = content.deposit;
      const taken = withdrawals.filter((one) => one.status === "EXECUTED" && one.payDate <= date);
      const isLeft = taken.reduce((sum, one) => sum + minorOf(one.content), 0n) < minorOf(content);
      const runs = status === "EXECUTED" && startDate <= date && date < maturityDate;
      return runs && isLeft && addMonths(startDate, overMonths) < maturityDate;
    });
}
