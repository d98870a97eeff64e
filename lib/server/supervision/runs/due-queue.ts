import type { Side } from "@/lib/domain/platform/actor";
import type { Tx } from "@/lib/server/platform/database/client";
import { executeSql } from "@/lib/server/platform/database/direct-sql";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, now } from "@/lib/server/platform/runtime";
import { MARK_DUE } from "./mark-due";

/** One manager's funds on one organisation's books, for one day: all that a pooled limit may add up. */
export interface Family {
  organisationId: string;
  managerId: string;
  side: Side;
  date: string;
}

export interface Due {
  fundId: string;
  side: Side;
  date: string;
  mark: string;
  heldFor: Stored.RunHold | null;
}

const KEEPER = `CASE d."side" WHEN 'manager' THEN f."managerId" ELSE f."custodianId" END`;
const QUEUE = `"LimitRunDue" d JOIN "Fund" f ON f."id" = d."fundId"`;
const IS_READY = `(d."heldFor" IS DISTINCT FROM 'error' OR d."heldUntil" <= $1::text::timestamptz)`;

const FAMILIES = `
  SELECT coalesce(json_agg(g ORDER BY g."date"), '[]')::text AS json FROM (
    SELECT DISTINCT ON (1, 2) ${KEEPER} AS "organisationId", f."managerId", d."side", d."date"
    FROM ${QUEUE} WHERE ${IS_READY} GROUP BY 1, 2, 3, 4
    HAVING bool_or(d."heldFor" IS DISTINCT FROM 'pool') OR max(d."heldUntil") <= $2::text::timestamptz ORDER BY 1, 2, 4) g`;

/**
 * Of each manager on each organisation's books, the oldest day with work to do, so that one's backlog keeps no other
 * waiting. A day that only waits for its pools is left out, unless `atOnce`.
 */
export const familiesDue = (atOnce: boolean): Promise<Family[]> =>
  queryJson(db(), FAMILIES, now().toISOString(), atOnce ? "infinity" : now().toISOString());

const OF_FAMILY = `
  SELECT coalesce(json_agg(d ORDER BY d."fundId"), '[]')::text AS json FROM ${QUEUE}
  WHERE ${IS_READY} AND ${KEEPER} = $2::text::uuid AND f."managerId" = $3::text::uuid AND d."side" = $4 AND d."date" = $5`;

export const dueIn = ({ organisationId, managerId, side, date }: Family): Promise<Due[]> =>
  queryJson(db(), OF_FAMILY, now().toISOString(), organisationId, managerId, side, date);

export function markAllDue({ side, date }: Family, fundIds: string[]): Promise<void> {
  const days = JSON.stringify(fundIds.map((fundId) => ({ fundId, side, date })));
  return executeSql(
    db(),
    MARK_DUE.replace("$rows", () => "$1::text::jsonb"),
    days,
  );
}

/** Rows that nobody has marked again, or cleared, since they were read. */
const UNCHANGED = `
  SELECT d."mark", d."fundId", d."side", d."date" FROM "LimitRunDue" d
  JOIN jsonb_populate_recordset(NULL::"LimitRunDue", $1::text::jsonb) r USING ("fundId", "side", "date", "mark")
  ORDER BY 2, 3, 4 FOR UPDATE OF d`;
const IS_CLAIMED = `(d."fundId", d."side", d."date") = (c."fundId", c."side", c."date")`;

const settling = (change: string): string => `
  WITH claimed AS (${UNCHANGED}), done AS (${change} WHERE ${IS_CLAIMED} RETURNING d."fundId")
  SELECT coalesce(json_agg("fundId"), '[]')::text AS json FROM done`;

const CLEAR = settling(`DELETE FROM "LimitRunDue" d USING claimed c`);
const HOLD = settling(`UPDATE "LimitRunDue" d SET "heldFor" = $2, "heldUntil" = $3::text::timestamptz FROM claimed c`);

/** Gives the funds whose rows it took. The others' runs must not be stored: their inputs have changed, or they are done. */
export const clearDue = (tx: Tx, days: Due[]): Promise<string[]> => queryJson(tx, CLEAR, JSON.stringify(days));

/** The same, but the rows stay, to be taken up again after a wait. */
export const holdDue = (tx: Tx, days: Due[], heldFor: Stored.RunHold, waitMs: number): Promise<string[]> =>
  queryJson(tx, HOLD, JSON.stringify(days), heldFor, new Date(now().getTime() + waitMs).toISOString());
