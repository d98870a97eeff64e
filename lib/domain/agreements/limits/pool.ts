import type { FundTrait, Pooling, RatioLimit } from "./limit";
import type { Scene } from "./lines";
import { NOTHING, perhaps, plus, type Range } from "./range";
import { tallyOf } from "./tally";

/** What several funds hold together under one limit, the fund that is judged among them. */
export interface Pool {
  groups: Map<string, Range>;
  /** What could not be put in a group. */
  loose: Range;
  /** Every fund that counts is in it. A pool that is not complete can show a failure, and never a pass. */
  complete: boolean;
}

export const emptyPool = (complete: boolean): Pool => ({ groups: new Map(), loose: NOTHING, complete });

export function countsInPool({ among, exempt }: Pooling, traits: readonly FundTrait[]): boolean {
  if (exempt.some((trait) => traits.includes(trait))) return false;
  if (among === "portfolios") return true;
  if (traits.includes("portfolio")) return false;
  return among === "funds" || traits.includes(among === "fofs" ? "fof" : "open-ended");
}

/** Limits with the same key add up the same things, so one pool serves them all. */
export const poolKeyOf = ({ of, measure, per, pooled }: RatioLimit): string =>
  JSON.stringify([of, measure, per, pooled]);

/** Adds a fund's holdings, if it is of a kind that counts. The limit need not be in that fund's own terms. */
export function addToPool(pool: Pool, limit: RatioLimit, scene: Scene): void {
  if (!limit.pooled || limit.measure === "total-assets" || !countsInPool(limit.pooled, scene.day.terms.traits)) return;
  const { groups, loose } = tallyOf(scene, scene.holdings, limit, limit.measure);
  for (const { key, range } of groups.values()) pool.groups.set(key, plus(pool.groups.get(key) ?? NOTHING, range));
  for (const { range } of loose) pool.loose = plus(pool.loose, perhaps(range));
}
