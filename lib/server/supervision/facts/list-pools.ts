import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { optionalText } from "@/lib/domain/platform/text";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { POOL_KINDS, poolDifference } from "@/lib/domain/supervision/facts/pools";
import type { PoolVersion } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { fundNames, listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { offsetCursor, PAGE } from "@/lib/server/platform/paging";
import { db, now } from "@/lib/server/platform/runtime";
import { poolContents, poolsInForce } from "./pools-on";

export const poolFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
    kind: z.enum(POOL_KINDS),
    show: z.enum(["in-force", "backdated"]).describe("Those in force today, or those that ask for an earlier day"),
    cursor: offsetCursor,
  })
  .partial();

export const poolRowSchema = z.object({
  id: z.string(),
  fundCode: z.string(),
  fundName: z.string(),
  kind: z.enum(POOL_KINDS),
  status: z.enum(["in-force", "coming", "replaced"]),
  effectiveFrom: z.string(),
  askedFrom: z.string().nullable().describe("An earlier day, which the custodian has not accepted"),
  backdated: z.boolean().describe("It counts from before the day of its entry"),
  size: z.int(),
  added: z.int(),
  removed: z.int(),
  source: z.string(),
  reason: z.string().nullable(),
  enteredBy: z.string().describe("For an earlier day that was accepted, who accepted it"),
  enteredAt: z.string(),
});
export type PoolRow = z.output<typeof poolRowSchema>;

/** SQL, of a row `p`. */
export const ASKS_EARLIER_DAY = `p."askedFrom" IS NOT NULL AND NOT EXISTS (SELECT FROM "PoolVersion" a WHERE a."acceptsId" = p."id")`;

export const poolsAskingEarlierDay = (tx: Tx, fundIds: string[]): Promise<string[]> =>
  queryJson(
    tx,
    `SELECT coalesce(json_agg(p."id"), '[]')::text AS json FROM "PoolVersion" p
     WHERE p."fundId" = ANY ($1::text::uuid[]) AND ${ASKS_EARLIER_DAY}`,
    sqlArray(fundIds),
  );

async function rowsOf(pools: PoolVersion[]): Promise<PoolRow[]> {
  const [today, fundIds] = [beijingDate(now()), [...new Set(pools.map(({ fundId }) => fundId))]];
  const [fundOf, inForce, asking, people] = await Promise.all([
    fundNames(pools),
    poolsInForce(db(), fundIds, today),
    poolsAskingEarlierDay(db(), fundIds),
    db().person.findMany({ where: { id: { in: pools.map((p) => p.enteredById) } }, select: { id: true, name: true } }),
  ]);
  return pools.map(({ id, fundId, kind, effectiveFrom, size, added, removed, source, reason, enteredAt, ...pool }) => ({
    ...{ id, kind, effectiveFrom, size, added, removed, source, reason, enteredAt: toIso(enteredAt) },
    ...{ fundCode: fundOf(fundId).code, fundName: fundOf(fundId).name },
    status: effectiveFrom > today ? "coming" : inForce.some((one) => one.id === id) ? "in-force" : "replaced",
    askedFrom: asking.includes(id) ? pool.askedFrom : null,
    backdated: effectiveFrom < beijingDate(enteredAt),
    enteredBy: people.find((person) => person.id === pool.enteredById)?.name ?? "",
  }));
}

/** The newest first. */
export async function listPools(
  actor: Actor,
  { fund, kind, show, cursor = 0 }: z.output<typeof poolFilterSchema>,
): Promise<Paged<PoolRow, number>> {
  requireSide(actor);
  const fundIds = (await listOpenFunds(actor, fund ? { code: fund } : {})).map(({ id }) => id);
  const ids =
    show === "in-force"
      ? (await poolsInForce(db(), fundIds, beijingDate(now()))).map(({ id }) => id)
      : show && (await poolsAskingEarlierDay(db(), fundIds));
  const pools = await db().poolVersion.findMany({
    where: { fundId: { in: fundIds }, kind, id: ids && { in: ids } },
    orderBy: [{ enteredAt: "desc" }, { fundId: "asc" }, { seq: "desc" }],
    skip: cursor,
    take: PAGE.take,
  });
  return PAGE.show(pools, () => cursor + PAGE.take - 1, rowsOf);
}

export const findPool = (actor: Actor, id: string): Promise<PoolVersion> =>
  findById(id, async () => {
    const pool = await db().poolVersion.findUnique({ where: { id } });
    return pool && (await listOpenFunds(actor, { id: pool.fundId })).length > 0 ? pool : null;
  });

const codesSchema = z.array(z.string());
export const poolViewSchema = poolRowSchema.extend({
  codes: codesSchema,
  addedCodes: codesSchema,
  removedCodes: codesSchema,
});

export async function getPool(actor: Actor, id: string): Promise<z.output<typeof poolViewSchema>> {
  const pool = await findPool(actor, id);
  requireSide(actor);
  const { digest, earlierDigest } = pool;
  const contents = await poolContents(db(), [digest, earlierDigest ?? digest]);
  const codes = [...(contents.get(digest) ?? [])];
  const { added, removed } = poolDifference(contents.get(earlierDigest ?? "") ?? [], codes);
  const [row] = (await rowsOf([pool])) as [PoolRow];
  return { ...row, codes, addedCodes: added, removedCodes: removed };
}
