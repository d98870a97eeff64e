import { NO_VALUATION, type Valuation } from "@/lib/domain/accounting/valuation/compare";
import { monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { addDays } from "@/lib/domain/platform/time";
import { REOPEN_MONTHS } from "@/lib/server/accounting/fees/rework-fees";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import type { Write } from "@/lib/server/platform/write";

export interface Day {
  fundId: string;
  date: string;
}

export const valuationSubject = (date: string): string => `valuation:${date}`;

const LOAD = `
  SELECT coalesce(json_object_agg(v."fundId" || v."date", v), '{}')::text AS json
  FROM jsonb_to_recordset($1::text::jsonb) r("fundId" uuid, "date" text) JOIN "Valuation" v USING ("fundId", "date")`;

const SAVE = `
  INSERT INTO "Valuation" SELECT * FROM jsonb_populate_recordset(NULL::"Valuation", $rows)
  ON CONFLICT ("fundId", "date") DO UPDATE SET "status" = EXCLUDED."status", "manager" = EXCLUDED."manager",
    "custodian" = EXCLUDED."custodian", "agreed" = EXCLUDED."agreed"`;

/** Both sides' figures: whoever calls this must withhold what the asker may not see. */
export async function withValuations<T extends Day>(tx: Tx, days: T[]): Promise<(T & { valuation: Valuation })[]> {
  const keys = JSON.stringify(days.map(({ fundId, date }) => ({ fundId, date })));
  const stored = await queryJson<Record<string, Valuation>>(tx, LOAD, keys);
  return days.map((day) => ({ ...day, valuation: stored[day.fundId + day.date] ?? NO_VALUATION }));
}

/** The first month whose fees rest on the day is opened again, to be worked out afresh. */
export function saveValuation(w: Write, { fundId, date }: Day, valuation: Valuation): void {
  w.stage(SAVE, { ...valuation, fundId, date });
  w.stage(REOPEN_MONTHS, { fundId, month: monthOf(addDays(date, 1)) });
}
