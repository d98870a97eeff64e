import type { Cycle, ThingName } from "@/lib/domain/agreements/duties/things-due";
import { beijingDate } from "@/lib/domain/platform/time";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

// Only the cycles are read, since whole terms are large.
const VERSIONS = `
  SELECT coalesce(json_object_agg("fundId", "versions"), '{}')::text AS json FROM (
    SELECT "fundId", json_agg(json_build_object('at', "effectiveAt", 'cycles', (
      SELECT json_object_agg(d."key", d."value" ->> 'every') FROM jsonb_each("terms" #> '{duties,due}') d
    )) ORDER BY "version" DESC) AS "versions"
    FROM "TermsVersion" WHERE "fundId" = ANY ($1::text::uuid[]) GROUP BY 1) newest_first`;

type Version = { at: string; cycles: Partial<Record<ThingName, Cycle | null>> | null };

/** The day since which a fund's terms have had a thing on its present cycle. No period that ended earlier is owed. */
export async function agreedSince(
  tx: Tx,
  fundIds: string[],
): Promise<(fundId: string, thing: ThingName) => string | null> {
  const byFund = await queryJson<Record<string, Version[]>>(tx, VERSIONS, sqlArray(fundIds));
  return (fundId, thing) => {
    const versions = byFund[fundId] ?? [];
    const cycle = versions[0]?.cycles?.[thing];
    const broken = versions.findIndex(({ cycles }) => cycles?.[thing] !== cycle);
    const first = versions.at(broken < 0 ? -1 : broken - 1);
    return cycle && first ? beijingDate(new Date(first.at)) : null;
  };
}
