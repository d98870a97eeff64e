import type { Side } from "@/lib/domain/platform/actor";
import type { Write } from "@/lib/server/platform/write";

const MARK_DUE = `
  INSERT INTO "LimitRunDue" SELECT r."fundId", r."side", r."date"
  FROM jsonb_populate_recordset(NULL::"LimitRunDue", $rows) r ON CONFLICT DO NOTHING`;

/** Has a day judged, or judged again, once the write has committed. */
export function markDue(w: Write, day: { fundId: string; side: Side; date: string }): void {
  w.stage(MARK_DUE, day);
}
