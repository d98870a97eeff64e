import { randomUUID } from "node:crypto";
import { z } from "zod";
import { CUSTODY_STAFF, PARTIES } from "@/lib/domain/platform/actor";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { conflict, notFound } from "@/lib/domain/platform/refusal";
import { uuidText } from "@/lib/domain/platform/text";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import { nextPoolSeqs } from "./enter-pools";
import { poolsAskingEarlierDay } from "./list-pools";
import { rejudgeFrom } from "./rejudge";

export const poolIdsSchema = z.object({ ids: z.array(uuidText).min(1).max(MAX_BATCH_ITEMS) });

/** The custodian lets pools count from the past days that the manager asked for, and those days are judged again. */
export async function acceptPoolDates(caller: Caller, ids: string[]): Promise<{ count: number }> {
  requireRole(caller.actor, ...CUSTODY_STAFF);
  const where = { id: { in: ids }, fundId: { in: (await listOpenFunds(caller.actor)).map(({ id }) => id) } };
  const pools = await db().poolVersion.findMany({ where, orderBy: { seq: "asc" } });
  if (pools.length < new Set(ids).size) throw notFound();
  const fundIds = [...new Set(pools.map(({ fundId }) => fundId))];
  return write(caller, fundIds, async (w) => {
    const [asking, nextSeq] = [await poolsAskingEarlierDay(w.tx, fundIds), await nextPoolSeqs(w, fundIds)];
    const data = [];
    for (const pool of pools) {
      const { id, fundId, kind, digest, askedFrom: effectiveFrom } = pool;
      if (!effectiveFrom || !asking.includes(id)) throw conflict("POOL_ASKS_NO_DAY");
      const accepted = { effectiveFrom, askedFrom: null, acceptsId: id, enteredById: w.actor.id, enteredAt: w.now };
      data.push({ ...pool, ...accepted, id: randomUUID(), seq: nextSeq(fundId) });
      const body = { kind, effectiveFrom, digest };
      w.record({ log: fundId, kind: "pool.backdate", audience: "both", subjectId: id, body });
      await rejudgeFrom(w, [fundId], PARTIES, effectiveFrom);
    }
    await w.tx.poolVersion.createMany({ data });
    return { count: data.length };
  });
}
