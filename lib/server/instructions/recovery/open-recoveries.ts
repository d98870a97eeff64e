import { randomUUID } from "node:crypto";
import { toIso } from "@/lib/domain/platform/time";
import { RUNNING } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

/** Holds every open fund's payments, and says so in its log. Gives how many funds that is. */
export async function openRecoveries(backupTakenAt: Date): Promise<number> {
  const funds = await db().fund.findMany({ where: RUNNING, select: { id: true } });
  for (const { id: fundId } of funds) {
    await write(null, [fundId], async (w) => {
      // One left open by an earlier restore keeps its own, earlier, gap, and is declared afresh.
      const earlier = await w.tx.reconciliation.findFirst({ where: { fundId, approvedAt: null } });
      const id = earlier?.id ?? randomUUID();
      await w.tx.reconciliation.upsert({
        where: { id },
        create: { id, fundId, backupTakenAt, restoredAt: w.now },
        update: { restoredAt: w.now, declaredDigest: null, declaredById: null },
      });
      const body = { backupTakenAt: toIso(backupTakenAt) };
      w.record({ log: fundId, kind: "restore.begin", audience: "both", subjectId: id, body });
    });
  }
  return funds.length;
}
