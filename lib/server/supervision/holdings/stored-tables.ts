import type { Side } from "@/lib/domain/platform/actor";
import type { HoldingsTable, TradeTable } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

export type BookTable = "HoldingsTable" | "TradeTable";

export type StoredTable = Pick<
  HoldingsTable,
  "id" | "fundId" | "date" | "version" | "digest" | "totalAssets" | "liabilities" | "netAssets" | "holdings"
>;
export type StoredTrades = Pick<TradeTable, "id" | "fundId" | "date" | "version" | "digest" | "trades">;

/** Over funds `$1`, side `$2` and date `$3`. Each fund's row is found by the index, however long its history. */
const latestSql = (table: BookTable, columns: string, day = `"date" = $3`): string => `
  SELECT coalesce(json_agg(t), '[]')::text AS json FROM unnest($1::text::uuid[]) f("id"), LATERAL (
    SELECT "id", "fundId", "date", "version", "digest", ${columns} FROM "${table}"
    WHERE "fundId" = f."id" AND "side" = $2 AND ${day} ORDER BY "date" DESC, "version" DESC LIMIT 1) t`;

const TOTALS = `"totalAssets", "liabilities", "netAssets"`;

type Finder<Row> = (db: Tx, side: Side, date: string, fundIds: Iterable<string>) => Promise<Map<string, Row>>;

export const finderOf =
  <Row extends { fundId: string }>(...query: Parameters<typeof latestSql>): Finder<Row> =>
  async (db, side, date, fundIds) => {
    const rows = await queryJson<Row[]>(db, latestSql(...query), sqlArray(fundIds), side, date);
    return new Map(rows.map((row) => [row.fundId, row]));
  };

/** By fund id, the last version of a side's valuation table for a day. A fund without one is absent. */
export const latestTables = finderOf<StoredTable>("HoldingsTable", `${TOTALS}, "holdings"`);

/** Likewise its trades. A fund that is absent has not said, which is not a day without trades. */
export const latestTrades = finderOf<StoredTrades>("TradeTable", `"trades"`);

/** By fund id, the totals of a side's last table before a day. */
export const previousTotals = finderOf<Omit<StoredTable, "holdings">>("HoldingsTable", TOTALS, `"date" < $3`);
