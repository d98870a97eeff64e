import type { Tx } from "@/lib/server/platform/database/client";

/** Signs a person out everywhere, or everywhere but in one session. Gives how many ended. */
export async function endSessionsOf(tx: Tx, personId: string, exceptId?: string): Promise<number> {
  const endedAt = new Date();
  const where = { personId, endedAt: null, expiresAt: { gt: endedAt }, id: { not: exceptId } };
  return (await tx.session.updateMany({ where, data: { endedAt } })).count;
}
