import { type NewAlarm, raiseAlarm } from "@/lib/server/platform/alarms/raise-alarm";
import { runtime } from "@/lib/server/platform/runtime";

/** Something in or about a log that is not as it should be. With no `record`, it is the log as a whole. */
export type Mismatch = Pick<NewAlarm, "kind" | "href" | "params"> & { record?: string };

/** Tells both sides of a fund, or for a roster's log, its organisation and all who rely on it. */
export async function raiseLogAlarms(logId: string, mismatches: Mismatch[]): Promise<void> {
  if (mismatches.length === 0) return;
  const { db, clock } = runtime();
  const fund = await db.fund.findUnique({ where: { id: logId }, select: { code: true } });
  const name = fund?.code ?? (await db.organisation.findUnique({ where: { id: logId } }))?.name ?? logId;
  const to = fund ? { fundId: logId } : { organisationId: logId };
  for (const { record, ...mismatch } of mismatches) {
    const named = record === undefined ? name : fund ? record : `${record} (${name})`;
    await raiseAlarm({ tx: db, now: clock.now() }, { ...mismatch, to, record: named });
  }
}
