import type { Spell } from "@/lib/domain/accounting/exceptions/spell";
import { RESUMPTION, SUSPENSION } from "@/lib/domain/accounting/exceptions/suspension";
import { groupBy } from "@/lib/domain/platform/group-by";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

/** A resumption overrides the day that its suspension foresaw. */
const SUSPENSIONS = `
  SELECT s."id", s."fundId", s."date" AS "from", coalesce(
    (SELECT r."date" FROM "Matter" r WHERE r."courseId" = s."id" AND r."kind" = '${RESUMPTION.name}' AND r."status" = 'confirmed'
      ORDER BY r."seq" DESC LIMIT 1),
    s."content" #>> '{values,resumeOn}') AS "until"
  FROM "Matter" s WHERE s."kind" = '${SUSPENSION.name}' AND s."status" = 'confirmed'`;

export const isSuspendedSql = (fundId: string, date: string): string => `
  EXISTS (SELECT FROM (${SUSPENSIONS}) paused
    WHERE paused."fundId" = ${fundId} AND paused."from" <= ${date} AND (paused."until" IS NULL OR ${date} < paused."until"))`;

const OF_FUNDS = `
  SELECT coalesce(json_agg(paused ORDER BY paused."from"), '[]')::text AS json FROM (${SUSPENSIONS}) paused
  WHERE paused."fundId" = ANY ($1::text::uuid[])`;

export type Suspension = Spell & { id: string; fundId: string };

/** By fund, oldest first. */
export async function suspensionsOf(tx: Tx, fundIds: Iterable<string>): Promise<Map<string, Suspension[]>> {
  return groupBy(await queryJson<Suspension[]>(tx, OF_FUNDS, sqlArray(new Set(fundIds))), ({ fundId }) => fundId);
}
