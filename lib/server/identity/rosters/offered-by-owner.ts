import { forbidden } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";

/**
 * The link after a credential reset passes through an admin's hands, so a key made afterwards may be that admin's.
 * Only a signature with the owner's old key shows that the account came back to its owner.
 */
export async function requireOfferedByOwner(tx: Tx, fingerprint: string): Promise<void> {
  const { personId, createdAt } = await tx.signingKey.findFirstOrThrow({ where: { fingerprint } });
  const reset = await tx.rosterChange.findFirst({
    where: {
      personId,
      status: "applied",
      content: { path: ["access"], equals: "reset" },
      decidedAt: { lte: createdAt },
    },
    orderBy: { revision: "desc" },
  });
  if (!reset?.decidedAt) return;
  const since = { adminId: personId, signedAt: { gt: reset.decidedAt, lte: createdAt } };
  if ((await tx.rosterSignature.count({ where: since })) === 0) throw forbidden("KEY_AFTER_RESET");
}
