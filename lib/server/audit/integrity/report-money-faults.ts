import { raiseLogAlarms } from "@/lib/server/audit/evidence/log-alarm";
import type { MoneyFault, MoneyFaultFinder } from "@/lib/server/platform/alarms/money-fault";
import { raiseAlarm } from "@/lib/server/platform/alarms/raise-alarm";
import { enqueueJob } from "@/lib/server/platform/jobs";
import { logger } from "@/lib/server/platform/logger";
import { registered } from "@/lib/server/platform/registry";
import { db, now } from "@/lib/server/platform/runtime";

export const SEARCH_JOB = "search-money-faults";

async function lastMigration(): Promise<string> {
  return (await db().migration.findFirstOrThrow({ orderBy: { name: "desc" } })).name;
}

/** Raises an alarm for each fault in a fund's records. These agree with the log, so they never stop a restore. */
export async function reportMoneyFaults(
  fundId: string,
  finders: MoneyFaultFinder[] = registered("moneyFaultFinders"),
): Promise<MoneyFault[]> {
  const tx = db();
  const faults: MoneyFault[] = [];
  for (const find of finders) {
    try {
      faults.push(...(await find(tx, fundId)));
    } catch (error) {
      // A record that one finder cannot read must neither hide the others' findings nor pass for a clean result.
      logger.error("money_faults.search_failed", { fundId, error });
      await raiseLogAlarms(fundId, [{ kind: "faultSearchFailed" }]);
    }
  }
  for (const fault of faults) await raiseAlarm({ tx, now: now() }, { ...fault, to: { fundId } });
  const migration = await lastMigration();
  await tx.moneyFaultSearch.upsert({ where: { fundId }, create: { fundId, migration }, update: { migration } });
  return faults;
}

/** A job for each fund that this version has yet to search, so that neither a start nor a stop waits for them all. */
export async function queueSearchesAfterUpgrade(): Promise<void> {
  const searched = await db().moneyFaultSearch.findMany({ where: { migration: await lastMigration() } });
  const where = { id: { notIn: searched.map(({ fundId }) => fundId) } };
  for (const { id } of await db().fund.findMany({ where, select: { id: true } })) {
    await enqueueJob(db(), SEARCH_JOB, { fundId: id });
  }
}

/** A fund may be queued again while it waits. */
export async function searchUnlessDone(fundId: string): Promise<void> {
  const done = await db().moneyFaultSearch.count({ where: { fundId, migration: await lastMigration() } });
  if (!done) await reportMoneyFaults(fundId);
}
