import { monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Write } from "@/lib/server/platform/write";
import { closeMonths } from "./close-months";

export const REOPEN_MONTHS = `
  UPDATE "FeeBook" b SET "nextMonth" = least(b."nextMonth", r."month")
  FROM (SELECT "fundId", min("month") AS "month" FROM jsonb_to_recordset($rows) x("fundId" uuid, "month" text) GROUP BY 1) r
  WHERE b."fundId" = r."fundId"`;

/** Works a fund's fees out afresh from a day's month on. A month that is paid carries its change into the next. */
export async function reworkFeesFrom(w: Write, fundId: string, date: string): Promise<void> {
  w.stage(REOPEN_MONTHS, { fundId, month: monthOf(date) });
  await closeMonths(w, [fundId]);
}
