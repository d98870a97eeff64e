import { z } from "zod";
import type { Side } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { enteredSchema, holdingsEntrySchema } from "@/lib/domain/supervision/holdings/entry";
import { entryOutcomeSchema, storeValuations } from "@/lib/server/accounting/valuation/enter-valuations";
import { requireNoProblems, vetValuations } from "@/lib/server/accounting/valuation/vet-valuations";
import type { Caller } from "@/lib/server/platform/caller";
import { queryJson } from "@/lib/server/platform/database/query-json";
import type { Write } from "@/lib/server/platform/write";
import { markDue } from "@/lib/server/supervision/runs/mark-due";
import { type EnteredDay, followBooks } from "./on-entered";
import { keysOf, storeVersions, writeDays } from "./store-versions";
import type { StoredTable } from "./stored-tables";

export const holdingsEnteredSchema = enteredSchema.extend({
  valuations: entryOutcomeSchema.describe("What became of the days that were given with their share classes"),
});
export type HoldingsEntered = z.infer<typeof holdingsEnteredSchema>;

type Content = Pick<StoredTable, "totalAssets" | "liabilities" | "netAssets" | "holdings">;

export const tableContent = ({ totalAssets, liabilities, netAssets, holdings }: Content): Content => ({
  ...{ totalAssets, liabilities, netAssets, holdings },
});

const NEXT_DAYS = `
  SELECT coalesce(json_agg(t), '[]')::text AS json
  FROM jsonb_to_recordset($1::text::jsonb) r("fundId" uuid, "date" text), LATERAL (
    SELECT "fundId", "side", "date" FROM "HoldingsTable"
    WHERE "fundId" = r."fundId" AND "side" = $2 AND "date" > r."date" ORDER BY "date" LIMIT 1) t`;

/** Some limits are measured against the previous day's net assets. */
async function markNextDays(w: Write, side: Side, days: EnteredDay[]): Promise<void> {
  for (const next of await queryJson<EnteredDay[]>(w.tx, NEXT_DAYS, keysOf(days), side)) markDue(w, next);
}

/** One side's valuation tables, all or none. The same table again changes nothing, and another is a new version. */
export async function enterHoldings(
  caller: Caller,
  sent: z.input<typeof holdingsEntrySchema>,
): Promise<HoldingsEntered> {
  const { items, reason } = parse(holdingsEntrySchema, sent);
  return writeDays(caller, items, async (w, side, days) => {
    const rows = days.flatMap(({ fundCode, date, index, shareClasses = [] }) =>
      shareClasses.map((line, at) => ({ ...line, fundCode, date, item: index, at })),
    );
    const vetted = await vetValuations(w, w.actor, rows);
    requireNoProblems(
      vetted.problems.map(({ index, field, ...problem }) => ({
        ...problem,
        index: rows[index]?.item ?? 0,
        field: `shareClasses.${rows[index]?.at}.${field}`,
      })),
    );
    const valuations = await storeValuations(w, side, vetted.days, reason);

    const { changed, entered } = await storeVersions(w, { table: "HoldingsTable", side, reason }, days, tableContent);
    for (const { fundId, date, version, digest, totalAssets, liabilities, netAssets, holdings } of changed) {
      const totals = { totalAssets, liabilities, netAssets, lines: holdings.length };
      const body = { date, side, version, digest, ...totals, ...(reason && { reason }) };
      w.record({ log: fundId, kind: "holdings.enter", audience: side, subjectId: `holdings:${date}`, body });
    }
    const changedDays = changed.map(({ fundId, date }) => ({ fundId, side, date }));
    await markNextDays(w, side, changedDays);
    await followBooks(w, changedDays);
    return { ...entered, valuations };
  });
}
