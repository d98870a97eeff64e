import type { Side } from "@/lib/domain/platform/actor";
import type { Write } from "@/lib/server/platform/write";

/** Every statement takes the queue's rows in this one order, so that none deadlocks. */
export const MARK_DUE = `
  INSERT INTO "LimitRunDue" ("fundId", "side", "date")
  SELECT DISTINCT r."fundId", r."side", r."date" FROM jsonb_populate_recordset(NULL::"LimitRunDue", $rows) r ORDER BY 1, 2, 3
  ON CONFLICT ("fundId", "side", "date") DO UPDATE SET "mark" = excluded."mark", "heldFor" = NULL, "heldUntil" = NULL`;

/** Has a day judged, or judged again, once the write has committed. */
export function markDue(w: Write, day: { fundId: string; side: Side; date: string }): void {
  w.stage(MARK_DUE, day);
}

/** The same for each side's latest day, after a change to what both are judged by. */
export async function markLatestDue(w: Write, fundId: string): Promise<void> {
  const sides = await w.tx.holdingsTable.groupBy({ by: ["side"], where: { fundId }, _max: { date: true } });
  for (const { side, _max } of sides) if (_max.date) markDue(w, { fundId, side, date: _max.date });
}
