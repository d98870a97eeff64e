import { refusal } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";

/** SQL that holds while a fund, restored from a backup, has yet to be compared with the bank. */
export const awaitsRecovery = (fundId: string): string =>
  `EXISTS (SELECT FROM "Reconciliation" unsettled WHERE unsettled."fundId" = ${fundId} AND unsettled."approvedAt" IS NULL)`;

/** Comes before anything is handed to the bank: it may have been handed over already, after the backup was taken. */
export async function requireRecovered(tx: Tx, fundId: string): Promise<void> {
  if (await tx.reconciliation.count({ where: { fundId, approvedAt: null } })) throw refusal("RECONCILIATION_PENDING");
}
