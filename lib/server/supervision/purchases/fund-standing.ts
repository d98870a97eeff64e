import type { Portfolio, SentPurchase } from "@/lib/domain/instructions/purchases/portfolio";
import { PURCHASE_TYPES } from "@/lib/domain/instructions/purchases/purchase";
import type { Side } from "@/lib/domain/platform/actor";
import { LIVE, UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { JUDGED_LISTS, type ListLine } from "@/lib/domain/supervision/runs/day-lists";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

/** Where a fund stands on one side's books, short of the holdings and facts themselves. */
export interface FundStanding extends Pick<Portfolio, "exceeded"> {
  id: string;
  table: (Omit<NonNullable<Portfolio["table"]>, "holdings"> & { id: string }) | null;
  purchases: SentPurchase[];
  listLines: ListLine[];
}

const quoted = (words: readonly string[]): string => words.map((word) => `'${word}'`).join(", ");

const TABLES = `
  SELECT h."id", h."date", h."netAssets", h."totalAssets" FROM "HoldingsTable" h
  WHERE h."fundId" = f."id" AND h."side" = $2`;
const LATEST = `ORDER BY h."date" DESC, h."version" DESC LIMIT 1`;

/** A version that is still in dispute is not the one that was agreed. */
const IS_AGREED = `h."netAssets"::numeric = (
  SELECT sum((line ->> 'netAssets')::numeric) FROM "Valuation" v, jsonb_array_elements(v."agreed") line
  WHERE v."fundId" = h."fundId" AND v."date" = h."date" AND jsonb_typeof(v."agreed") = 'array')`;

const SENT_SINCE = `
  SELECT i."id", i."status", i."payDate", i."content" FROM "Instruction" i
  WHERE i."fundId" = f."id" AND i."payDate" >= t."date" AND i."type" IN (${quoted(Object.keys(PURCHASE_TYPES))})
    AND i."status" IN (${quoted(LIVE.filter((status) => !UNSENT.includes(status)))})`;

/** The side's own latest run first, then the custodian's open breaches, of which both sides know. */
const EXCEEDED = `
  SELECT result ->> 'id' AS "limitId", one ->> 'key' AS "groupKey", r."date"
  FROM (
    SELECT "date", "results" FROM "LimitRun" WHERE "fundId" = f."id" AND "side" = $2
    ORDER BY "date" DESC, "version" DESC LIMIT 1
  ) r, jsonb_path_query(r."results", '$[*] ? (@.outcome == "fail" && !exists(@.buildingUp))') result,
    jsonb_path_query(result, '$.groups[*] ? (@.outcome == "fail" && @.bound == "max")') one
  UNION ALL
  SELECT "limitId", "groupKey", "since" FROM "Breach" WHERE "fundId" = f."id" AND "ending" IS NULL`;

const LISTED = `
  SELECT "kind", "item", "addedBy", "endedBy", "until" FROM "ListEntry"
  WHERE "fundId" = f."id" AND "kind" IN (${quoted(JUDGED_LISTS)}) AND "from" <= $3::text::timestamptz`;

const STANDINGS = `
  SELECT coalesce(json_agg(json_build_object(
    'id', f."id", 'table', CASE WHEN t."id" IS NOT NULL THEN to_json(t) END,
    'purchases', (SELECT coalesce(json_agg(p), '[]') FROM (${SENT_SINCE}) p),
    'listLines', (SELECT coalesce(json_agg(l), '[]') FROM (${LISTED}) l),
    'exceeded', (SELECT coalesce(json_agg(e), '[]') FROM (${EXCEEDED}) e)
  )), '[]')::text AS json
  FROM unnest($1::text::uuid[]) f("id") LEFT JOIN LATERAL (
    SELECT *, true AS "isAgreed" FROM (${TABLES} AND ${IS_AGREED} ${LATEST}) agreed
    UNION ALL SELECT *, false FROM (${TABLES} ${LATEST}) latest
    ORDER BY "isAgreed" DESC LIMIT 1
  ) t ON true`;

export const standingsOf = (db: Tx, side: Side, fundIds: Iterable<string>, now: Date): Promise<FundStanding[]> =>
  queryJson(db, STANDINGS, sqlArray(fundIds), side, now.toISOString());

export interface FellowFund {
  id: string;
  managerId: string;
  custodianId: string;
  termsId: string;
  /** Its latest on the side's books. */
  tableId: string | null;
}

const FELLOWS = `
  SELECT coalesce(json_agg(json_build_object(
    'id', f."id", 'managerId', f."managerId", 'custodianId', f."custodianId", 'termsId', f."termsId",
    'tableId', (SELECT "id" FROM (${TABLES} ${LATEST}) latest)
  )), '[]')::text AS json
  FROM "Fund" f WHERE f."status" = 'open' AND f."closedOn" IS NULL AND (f."managerId", f."custodianId") IN (
    SELECT "managerId", "custodianId" FROM "Fund" WHERE "id" = ANY ($1::text::uuid[]))`;

/** The open funds that have both the manager and the custodian of one of these. */
export const fellowsOf = async (db: Tx, side: Side, fundIds: string[]): Promise<FellowFund[]> =>
  fundIds.length === 0 ? [] : queryJson(db, FELLOWS, sqlArray(fundIds), side);
