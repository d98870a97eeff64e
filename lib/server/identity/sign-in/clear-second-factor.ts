import type { Tx } from "@/lib/server/platform/database/client";

/** Forgets a person's authenticator and recovery codes. The command that decided so records it. */
export async function clearSecondFactor(tx: Tx, personId: string): Promise<void> {
  await tx.secondFactor.deleteMany({ where: { personId } });
}
