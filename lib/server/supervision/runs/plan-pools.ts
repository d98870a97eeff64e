import { bindsOn, type RatioLimit } from "@/lib/domain/agreements/limits/limit";
import { countsInPool, poolKeyOf } from "@/lib/domain/agreements/limits/pool";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { pace } from "@/lib/formats/pace";
import type { FundOnDay, PinnedDay } from "./pin-days";

/** A pool that some fund's limit asks for. */
export interface PlannedPool {
  id: string;
  limit: RatioLimit;
  members: PinnedDay[];
  absentIds: string[];
  /** The funds that are judged with it, each with its own id for the limit. */
  users: { fundId: string; limitId: string }[];
}

/** All that can change what a fund adds to a pool. */
const shareOf = ({ tableId, termsId, inputs }: PinnedDay): string =>
  digestOf({ tableId, termsId, ...inputs, previousNetAssets: undefined });

/**
 * One pool for each distinct limit of a family's funds. A custodian's family holds no fund kept elsewhere, so none of
 * its pools can; the manager's own is cut to one custodian where the limit is.
 */
export async function planPools(funds: FundOnDay[]): Promise<PlannedPool[]> {
  const pools = new Map<string, PlannedPool>();
  const shares = new Map<PinnedDay, string>();
  const breathe = pace();
  for (const { pinned } of funds) {
    await breathe();
    if (pinned) shares.set(pinned, shareOf(pinned));
  }

  for (const { fundId, custodianId, pinned, terms } of funds) {
    for (const limit of terms.supervision.limits) {
      if (!pinned || limit.kind !== "ratio" || !limit.pooled) continue;
      const { pooled } = limit;
      if (!bindsOn(limit, pinned.date) || !countsInPool(pooled, terms.supervision.traits)) continue;
      await breathe();
      const keptAt = pooled.scope === "manager-here" ? custodianId : null;
      const key = `${keptAt} ${poolKeyOf(limit)}`;
      let pool = pools.get(key);
      if (!pool) {
        const counted = funds.filter(
          (one) =>
            one.custodianId === (keptAt ?? one.custodianId) && countsInPool(pooled, one.terms.supervision.traits),
        );
        const members = counted.flatMap((one) => one.pinned ?? []);
        const absentIds = counted.filter((one) => !one.pinned && one.wasOpen).map((one) => one.fundId);
        const id = digestOf([key, members.map((one) => shares.get(one)), absentIds]);
        pools.set(key, (pool = { id, limit, members, absentIds, users: [] }));
      }
      pool.users.push({ fundId, limitId: limit.id });
    }
  }
  return [...pools.values()];
}
