import type { Tx } from "@/lib/server/platform/database/client";

export interface OpenBreach {
  id: string;
  number: string;
  limitId: string;
  /** As in the limit's results: empty for the whole fund. */
  groupKey: string;
  /** Its first failing day. */
  since: string;
}

/** A fund's breaches that have not ended, which both sides may know of. */
export function openBreachesOf(db: Tx, fundId: string): Promise<OpenBreach[]> {
  const select = { id: true, number: true, limitId: true, groupKey: true, since: true };
  return db.breach.findMany({ where: { fundId, ending: null }, select, orderBy: { number: "asc" } });
}
