import type { LimitResult } from "@/lib/domain/agreements/limits/result";

/** A group that is past a limit's warning level, and the day since which it has been. */
export interface LimitWarning {
  id: string;
  key: string;
  name: string;
  since: string;
  /** It has gone beyond the limit itself since then. That is told as a breach, and coming back is no news. */
  breached?: true;
}

/** Carries the last judged day's warnings on, so that each is news once. A day that is unknown ends none. */
export function warningsOn(
  date: string,
  results: readonly LimitResult[],
  before: readonly LimitWarning[],
): LimitWarning[] {
  return results.flatMap(({ id, outcome, buildingUp, groups }) => {
    if (buildingUp) return [];
    const earlier = new Map(before.filter((one) => one.id === id).map((one) => [one.key, one]));
    const standing = new Map(outcome === "unknown" ? earlier : []);
    for (const { key, name, near, outcome } of groups) {
      if (near || outcome === "fail")
        standing.set(key, { id, key, name, since: date, ...earlier.get(key), ...(!near && { breached: true }) });
      else if (outcome === "pass") standing.delete(key);
    }
    return [...standing.values()];
  });
}
