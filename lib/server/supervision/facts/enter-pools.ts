import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import {
  datesOfPool,
  poolCodesOf,
  type PoolDifference,
  poolDifference,
  type PoolEntry,
} from "@/lib/domain/supervision/facts/pools";
import { type FundRef, listRunningFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { write } from "@/lib/server/platform/write";
import { poolContents, poolsInForce } from "./pools-on";
import { rejudgeFrom } from "./rejudge";

export const POOL_KEEPERS = ["maker", "checker", "signer"] as const;

type PoolDraft = Omit<PoolEntry, "source" | "reason">;

interface PoolStep extends PoolDifference {
  fund: FundRef;
  effectiveFrom: string;
  askedFrom: string | null;
  earlierDigest: string | null;
  isNew: boolean;
}

async function fundsNamed(actor: Actor, fundCodes: string[]): Promise<FundRef[]> {
  requireRole(actor, ...POOL_KEEPERS);
  const funds = await listRunningFunds(actor, { code: { in: fundCodes } });
  const fundCode = fundCodes.find((wanted) => !funds.some(({ code }) => code === wanted));
  if (fundCode) throw invalid({ field: "fundCodes", code: "FACT_FUND_UNKNOWN", params: { fundCode } });
  return funds;
}

async function planPools(
  { tx, now }: Reader,
  funds: FundRef[],
  { kind, ...draft }: PoolDraft,
): Promise<{ codes: string[]; digest: string; steps: PoolStep[] }> {
  const [codes, today, ids] = [poolCodesOf(draft.codes), beijingDate(now), funds.map(({ id }) => id)];
  const [digest, wanted] = [digestOf(codes), draft.effectiveFrom ?? today];
  const digestsOn = async (date: string): Promise<Map<string, string>> =>
    new Map((await poolsInForce(tx, ids, date)).filter((p) => p.kind === kind).map((p) => [p.fundId, p.digest]));
  const [then, current] = [await digestsOn(wanted), await digestsOn(wanted > today ? wanted : today)];
  const contents = await poolContents(tx, [...then.values(), ...current.values()]);
  const differences = new Map([...contents].map(([its, before]) => [its, poolDifference(before, codes)]));
  const steps = funds.map((fund) => {
    const earlierDigest = [current.get(fund.id), then.get(fund.id)].find((one) => one && one !== digest) ?? null;
    return {
      ...{ fund, earlierDigest, isNew: earlierDigest !== null || !then.has(fund.id) },
      ...datesOfPool(wanted, today, !current.has(fund.id)),
      ...(differences.get(earlierDigest ?? current.get(fund.id) ?? "") ?? { added: codes, removed: [] }),
    };
  });
  return { codes, digest, steps };
}

const CODES_SHOWN = 50;

export const poolPlanSchema = z.object({
  size: z.int(),
  funds: z.array(
    z.object({
      fundCode: z.string(),
      fundName: z.string(),
      isNew: z.boolean().describe("False where it is the pool in force, and nothing is stored"),
      effectiveFrom: z.string(),
      askedFrom: z.string().nullable().describe("A past day, which counts once the custodian accepts it"),
      added: z.int(),
      removed: z.int(),
      someAdded: z.array(z.string()),
      someRemoved: z.array(z.string()),
    }),
  ),
});
export type PoolPlan = z.output<typeof poolPlanSchema>;

const planOf = (codes: string[], steps: PoolStep[]): PoolPlan => ({
  size: codes.length,
  funds: steps.map(({ fund, isNew, effectiveFrom, askedFrom, added, removed }) => ({
    ...{ fundCode: fund.code, fundName: fund.name, isNew, effectiveFrom, askedFrom },
    ...{ added: added.length, someAdded: added.slice(0, CODES_SHOWN) },
    ...{ removed: removed.length, someRemoved: removed.slice(0, CODES_SHOWN) },
  })),
});

/** How each fund's pool would change. Stores nothing. */
export async function previewPools(actor: Actor, draft: PoolDraft): Promise<PoolPlan> {
  const { codes, steps } = await planPools(await plainReader(actor), await fundsNamed(actor, draft.fundCodes), draft);
  return planOf(codes, steps);
}

export async function nextPoolSeqs({ tx }: Reader, fundIds: string[]): Promise<(fundId: string) => number> {
  const rows = await tx.poolVersion.groupBy({
    by: ["fundId"],
    where: { fundId: { in: fundIds } },
    _max: { seq: true },
  });
  const last = new Map(rows.map(({ fundId, _max }) => [fundId, _max.seq ?? 0]));
  return (fundId) => last.set(fundId, (last.get(fundId) ?? 0) + 1).get(fundId) ?? 1;
}

/** The manager replaces the whole pool or theme of each of these funds, all or none. */
export async function enterPools(caller: Caller, entry: PoolEntry): Promise<PoolPlan> {
  const { kind, source, reason = null } = entry;
  const funds = await fundsNamed(caller.actor, entry.fundCodes);
  const fundIds = funds.map(({ id }) => id);
  return write(caller, fundIds, async (w) => {
    const { codes, digest, steps } = await planPools(w, funds, entry);
    const changing = steps.filter(({ isNew }) => isNew);
    if (changing.length === 0) return planOf(codes, steps);
    if (!reason && changing.some(({ askedFrom }) => askedFrom)) throw refusal("POOL_BACKDATED", {}, "reason");
    await w.tx.poolContent.createMany({ data: { digest, codes }, skipDuplicates: true });
    const nextSeq = await nextPoolSeqs(w, fundIds);
    const data = changing.map(({ fund: { id: fundId }, effectiveFrom, askedFrom, earlierDigest, added, removed }) => {
      const counts = { size: codes.length, added: added.length, removed: removed.length };
      const [id, body] = [randomUUID(), { kind, effectiveFrom, askedFrom, source, reason, digest, ...counts }];
      w.record({ log: fundId, kind: "pool.enter", audience: "both", subjectId: id, body });
      return { ...body, id, fundId, earlierDigest, seq: nextSeq(fundId), enteredById: w.actor.id, enteredAt: w.now };
    });
    await w.tx.poolVersion.createMany({ data });
    for (const from of new Set(data.map(({ effectiveFrom }) => effectiveFrom))) {
      const ids = data.filter(({ effectiveFrom }) => effectiveFrom === from).map(({ fundId }) => fundId);
      await rejudgeFrom(w, ids, PARTIES, from);
    }
    return planOf(codes, steps);
  });
}
