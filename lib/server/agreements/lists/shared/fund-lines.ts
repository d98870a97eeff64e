import type { FundLines, SharedKind } from "@/lib/domain/agreements/lists/shared-list";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

// A change's content is opened once, not once for each line that it added.
const FUND_LINES = `
  WITH changes AS MATERIALIZED (
    SELECT "id", "proposedAt", "content" #>> '{sharedList,id}' AS "sharedListId" FROM "ListChange"
    WHERE "fundId" = ANY ($1::text::uuid[]) AND "status" = 'confirmed'
  ), entries AS (
    SELECT e."fundId", json_agg(json_build_object(
      'id', e."id", 'item', e."item", 'proposedAt', c."proposedAt", 'sharedListId', c."sharedListId") ORDER BY e."name", e."id") AS "all"
    FROM "ListEntry" e JOIN changes c ON c."id" = e."addedBy"
    WHERE e."fundId" = ANY ($1::text::uuid[]) AND e."kind" = $2 AND e."until" IS NULL GROUP BY 1
  )
  SELECT coalesce(json_object_agg(f."id", json_build_object(
    'entries', coalesce(entries."all", '[]'),
    'pending', (SELECT coalesce(json_agg(c."content"), '[]') FROM "ListChange" c
      WHERE c."fundId" = f."id" AND c."status" = 'pending' AND c."content" ->> 'kind' = $2)
  )), '{}')::text AS json
  FROM unnest($1::text::uuid[]) f("id") LEFT JOIN entries ON entries."fundId" = f."id"`;

/** One kind of list in each of some funds, as one moment saw them. */
export async function loadFundLines(
  tx: Tx,
  kind: SharedKind,
  fundIds: string[],
): Promise<(fundId: string) => FundLines> {
  const byFund = await queryJson<Record<string, FundLines>>(tx, FUND_LINES, sqlArray(fundIds), kind);
  return (fundId) => byFund[fundId] ?? { entries: [], pending: [] };
}
