import type { PoolKind } from "@/lib/domain/supervision/facts/pools";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

export interface FundPools extends Partial<Record<PoolKind, ReadonlySet<string>>> {
  /** Given as `upTo` for this fund and day, it brings the same pools again. 0 where there is none. */
  watermark: number;
}

interface PoolInForce {
  id: string;
  fundId: string;
  kind: PoolKind;
  seq: number;
  digest: string;
}

const IN_FORCE = `
  SELECT coalesce(json_agg(p), '[]')::text AS json FROM (
    SELECT DISTINCT ON ("fundId", "kind") "id", "fundId", "kind", "seq", "digest" FROM "PoolVersion"
    WHERE "fundId" = ANY ($1::text::uuid[]) AND "effectiveFrom" <= $2::text AND "seq" <= $3::text::int
    ORDER BY "fundId", "kind", "effectiveFrom" DESC, "seq" DESC
  ) p`;

export const poolsInForce = (
  db: Tx,
  fundIds: readonly string[],
  date: string,
  upTo: number = 2 ** 31 - 1,
): Promise<PoolInForce[]> => queryJson(db, IN_FORCE, sqlArray(fundIds), date, String(upTo));

const CONTENTS = `
  SELECT coalesce(json_object_agg("digest", "codes"), '{}')::text AS json FROM "PoolContent"
  WHERE "digest" = ANY ($1::text::text[])`;

/** Pools' codes, by their digests. */
export async function poolContents(db: Tx, digests: readonly string[]): Promise<Map<string, ReadonlySet<string>>> {
  if (digests.length === 0) return new Map();
  const found = await queryJson<Record<string, string[]>>(db, CONTENTS, sqlArray(new Set(digests)));
  return new Map(Object.entries(found).map(([digest, codes]) => [digest, new Set(codes)]));
}

/** Each fund's pool and theme on a day, by its id. `upTo` is one fund's `watermark`. */
export async function poolsOn(
  db: Tx,
  fundIds: readonly string[],
  date: string,
  upTo?: number,
): Promise<Map<string, FundPools>> {
  const rows = await poolsInForce(db, fundIds, date, upTo);
  const contents = await poolContents(
    db,
    rows.map(({ digest }) => digest),
  );
  const pools = new Map<string, FundPools>(fundIds.map((id) => [id, { watermark: 0 }]));
  for (const { fundId, kind, seq, digest } of rows) {
    const others = pools.get(fundId);
    pools.set(fundId, { ...others, [kind]: contents.get(digest), watermark: Math.max(seq, others?.watermark ?? 0) });
  }
  return pools;
}
