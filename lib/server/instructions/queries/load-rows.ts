import { countdownOf } from "@/lib/domain/instructions/start-countdown";
import { ACTIVE, type ListRow } from "@/lib/domain/instructions/list-row";
import type { Side } from "@/lib/domain/platform/actor";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { toIso } from "@/lib/domain/platform/time";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { leftUnpaidAmong } from "@/lib/server/instructions/exceptions/left-unpaid";
import type { Party } from "@/lib/server/platform/access/party-side";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";

type Stored = Omit<ListRow, "countdown"> & { termsId: string };

/** In the words of the partial indexes on unfinished instructions, `i`. */
export const IS_UNFINISHED = `i."status" NOT IN (${STATUSES.flatMap((status) => (ACTIVE.includes(status) ? [] : `'${status}'`)).join()})`;

// The ids come first, or the planner may start workers to join and sort a table that it will hardly read.
const rowsSql = (ids: string, condition = "true"): string => `
  SELECT coalesce(json_agg(r), '[]')::text AS json FROM (
    SELECT i."id", i."version", i."number", i."type", i."flow", i."origin", i."status", i."fundId", f."code" AS "fundCode",
      i."managerId", i."custodianId", i."content" #> '{trade,tradeNumber}' AS "tradeNumber", i."progress" -> 'bankReference' AS "bankReference",
      f."name" AS "fundName", i."payeeName", i."payeeAccount", i."purpose", i."content" -> 'amount' AS "amount", i."currency",
      i."content" -> 'arriveBy' AS "arriveBy", i."payDate", i."deadline", i."dueAt", i."late", i."createdAt",
      i."status" = 'DRAFT' AND i."progress" ->> 'reason' IS NOT NULL AS "returned",
      i."status" = 'REJECTED' AND i."progress" ->> 'rejectedFor' IS NOT DISTINCT FROM 'MISTYPED' AS "mistyped",
      CASE i."status" WHEN 'DRAFT' THEN i."progress" -> 'makerIds' ELSE '[]' END AS "makerIds",
      i."progress" -> 'absentSide' AS "absentSide", i."progress" -> 'claimedBy' AS "claimedBy", i."progress" #> '{proposal,action}' AS "proposed",
      coalesce(i."termsId", f."termsId") AS "termsId"
    FROM "Instruction" i JOIN "Fund" f ON f."id" = i."fundId" WHERE i."id" = ANY (${ids}) AND ${condition}
  ) r`;

const SEEN_BY: Record<Side, string> = {
  manager: `i."managerId" = $1::uuid`,
  custodian: `i."custodianId" = $1::uuid AND i."receivedAt" IS NOT NULL`,
};

/** Bounces are proposed on executed instructions, of which there are millions, so it has its own index. */
export const withProposedOutcome = (custodian = "$1::uuid"): string =>
  `SELECT "id" FROM "Instruction" WHERE "custodianId" = ${custodian} AND ("progress" ->> 'proposal') IS NOT NULL`;

const inHandSql = (side: Side): string =>
  rowsSql(`ARRAY(SELECT i."id" FROM "Instruction" i WHERE ${SEEN_BY[side]} AND ${IS_UNFINISHED}
    ${side === "custodian" ? `UNION ALL ${withProposedOutcome()}` : ""})`);

async function load(reader: Reader, sql: string, ...parameters: string[]): Promise<ListRow[]> {
  const [stored, calendar] = await Promise.all([
    queryJson<Stored[]>(reader.tx, sql, ...parameters),
    calendarOf(reader),
  ]);
  const rows: ListRow[] = [];
  for (const { termsId, ...row } of stored) {
    for (const moment of ["deadline", "dueAt", "createdAt"] as const) row[moment] = toIso(new Date(row[moment]));
    const { timing } = await termsOf(reader.tx, termsId);
    rows.push(Object.assign(row, { countdown: countdownOf(row, timing, calendar, reader.now) }));
  }
  return rows;
}

/** In no order. The ids must have been found for the asker. */
export const loadRows = (reader: Reader, ids: string[]): Promise<ListRow[]> =>
  load(reader, rowsSql("$1::text::uuid[]"), sqlArray(ids));

/** Those of `ids` that one party may see or, without them, all that it has in hand. */
export const loadPartyRows = (reader: Reader, party: Party, ids?: string[]): Promise<ListRow[]> =>
  ids
    ? load(reader, rowsSql("$2::text::uuid[]", SEEN_BY[party.kind]), party.id, sqlArray(ids))
    : load(reader, inHandSql(party.kind), party.id);

/** It runs checks, so it is kept for rows that will be shown. */
export async function withLeftUnpaid(rows: ListRow[], now: Date): Promise<ListRow[]> {
  const left = new Set(await leftUnpaidAmong(rows, now));
  return rows.map((row) => (left.has(row.id) ? { ...row, leftUnpaid: true } : row));
}
