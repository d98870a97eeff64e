import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/domain/platform/actor";
import { beijingDate, MINUTE_MS } from "@/lib/domain/platform/time";
import { findFund } from "@/lib/server/platform/access/funds";
import { enqueueJob } from "@/lib/server/platform/jobs";
import { db, now } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import { checkIntegrity } from "./check-integrity";

export const CHECK_JOB = "check-integrity";

/** A night begins at 02:00 Beijing time. */
const NIGHT_BEGINS_MS = 120 * MINUTE_MS;
/** Longer logs are checked by a job, so that no request waits for minutes. */
const MAX_ENTRIES_AT_ONCE = 5000;
/** A check that has waited this long is taken to have been lost, and may be asked for again. */
const LOST_AFTER_MS = 60 * MINUTE_MS;

async function queueChecks(logIds: string[], night: string | null): Promise<void> {
  await write(null, [], async (w) => {
    const data = logIds.map((logId) => ({ id: randomUUID(), logId, night, requestedAt: w.now }));
    for (const { id } of await w.tx.integrityCheck.createManyAndReturn({ data, skipDuplicates: true })) {
      await enqueueJob(w.tx, CHECK_JOB, { id });
    }
  });
}

export async function queueNightlyChecks(): Promise<void> {
  const night = beijingDate(new Date(now().getTime() - NIGHT_BEGINS_MS));
  if (await db().integrityCheck.findFirst({ where: { night }, select: { id: true } })) return;
  const logs = await db().log.findMany({ select: { id: true } });
  await queueChecks(
    logs.map(({ id }) => id),
    night,
  );
}

/** Checks a fund and both its rosters. `queued` is true when some of that is left to a job. */
export async function requestCheck(actor: Actor, code: string): Promise<{ mismatches: number; queued: boolean }> {
  const { id, managerId, custodianId } = await findFund(actor, code);
  const logs = await db().log.findMany({
    where: { id: { in: [id, managerId, custodianId] } },
    select: { id: true, size: true },
  });
  const short = logs.filter(({ size }) => size <= MAX_ENTRIES_AT_ONCE).map((log) => log.id);
  const long = logs.map((log) => log.id).filter((logId) => !short.includes(logId));

  const recent = { gt: new Date(now().getTime() - LOST_AFTER_MS) };
  for (const logId of long) {
    const waiting = await db().integrityCheck.count({ where: { logId, finishedAt: null, requestedAt: recent } });
    if (waiting === 0) await queueChecks([logId], null);
  }
  return { mismatches: (await checkIntegrity(short)).length, queued: long.length > 0 };
}
