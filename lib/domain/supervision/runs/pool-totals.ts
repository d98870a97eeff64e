import type { Pool } from "@/lib/domain/agreements/limits/pool";
import type { Range } from "@/lib/domain/agreements/limits/range";

/** An exact amount, or its least and most, in the units of `summandOf`. */
type StoredRange = string | [low: string | null, high: string | null];

/** A pool as JSON. */
export interface PoolTotals {
  groups: [key: string, range: StoredRange][];
  loose: StoredRange;
  complete: boolean;
}

const storedOf = ({ low, high }: Range): StoredRange =>
  low !== null && low === high ? String(low) : [low?.toString() ?? null, high?.toString() ?? null];

function rangeOf(stored: StoredRange): Range {
  const [low, high] = typeof stored === "string" ? [stored, stored] : stored;
  return { low: low === null ? null : BigInt(low), high: high === null ? null : BigInt(high) };
}

export const totalsOf = ({ groups, loose, complete }: Pool): PoolTotals => ({
  groups: [...groups].map(([key, range]) => [key, storedOf(range)]),
  loose: storedOf(loose),
  complete,
});

export const poolFrom = ({ groups, loose, complete }: PoolTotals): Pool => ({
  groups: new Map(groups.map(([key, range]) => [key, rangeOf(range)])),
  loose: rangeOf(loose),
  complete,
});
