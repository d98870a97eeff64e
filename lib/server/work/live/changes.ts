import type { Actor } from "@/lib/domain/platform/actor";
import type { Audience } from "@/lib/domain/platform/log/entry";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";

/** Every write appends to a log, so the logs' sizes tell of every change, on whichever instance it was made. */
export interface Heads {
  /** Grows with every entry, and changes when the demo's clock is moved. */
  total: string;
  clockOffset: string;
  sizes: Record<string, number>;
}

const HEADS_UNLESS_SAME = `
  SELECT CASE WHEN t."total" <> $1 THEN json_build_object(
    'total', t."total", 'clockOffset', t."clockOffset", 'sizes', (SELECT coalesce(json_object_agg("id", "size"), '{}') FROM "Log")
  )::text END AS json
  FROM (
    SELECT (SELECT coalesce(sum("size"), 0) FROM "Log") || ' ' || "clockOffsetMs" AS "total", "clockOffsetMs"::text AS "clockOffset"
    FROM "Installation"
  ) t`;

/** Null if nothing has changed since `known`. */
export function readHeads(known?: Heads): Promise<Heads | null> {
  return queryJson<Heads | null>(db(), HEADS_UNLESS_SAME, known?.total ?? "");
}

export interface Change {
  logId: string;
  audience: Audience;
  /** Null in an organisation's log. */
  managerId: string | null;
  custodianId: string | null;
}

const CHANGES = `
  SELECT coalesce(json_agg(c), '[]')::text AS json FROM (
    SELECT r."logId", e."audience", f."managerId", f."custodianId"
    FROM jsonb_to_recordset($1::text::jsonb) r("logId" uuid, "from" int, "to" int)
    CROSS JOIN LATERAL (
      SELECT DISTINCT "audience" FROM "LogEntry" WHERE "logId" = r."logId" AND "seq" >= r."from" AND "seq" < r."to"
    ) e
    LEFT JOIN "Fund" f ON f."id" = r."logId"
  ) c`;

export function changesBetween(before: Heads, after: Heads): Promise<Change[]> {
  const grown = Object.entries(after.sizes)
    .map(([logId, to]) => ({ logId, from: before.sizes[logId] ?? 0, to }))
    .filter(({ from, to }) => to > from);
  return queryJson<Change[]>(db(), CHANGES, JSON.stringify(grown));
}

export function concerns({ logId, audience, managerId, custodianId }: Change, actor: Actor): boolean {
  const { organisationId, roles } = actor;
  if (logId === organisationId) return audience !== "organisation" || roles.includes("admin");
  if (managerId === organisationId) return audience !== "custodian";
  return custodianId === organisationId && audience !== "manager";
}

const MARK = `
  SELECT coalesce(sum("size"), 0)::text AS json FROM "Log"
  WHERE "id" = $1::uuid OR "id" IN (SELECT "id" FROM "Fund" WHERE $1::uuid IN ("managerId", "custodianId"))`;

/** How far this organisation's logs have got. A page drawn at a lower mark may be out of date. */
export function liveMark({ organisationId }: Actor): Promise<number> {
  return queryJson<number>(db(), MARK, organisationId);
}
