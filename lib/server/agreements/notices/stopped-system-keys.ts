import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { type FieldProblem, invalid } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";

/** SQL for the stopped keys that signed the instructions in `chosen`, in the columns of a person's revoked key. */
export const STOPPED_KEYS_OF_CHOSEN = `
  SELECT s."systemId", (c."progress" #>> '{steps,0,by,id}')::uuid, s."algorithm", s."publicKey", s."fingerprint", 'revoked', '{}'::uuid[]
  FROM chosen c JOIN "StoppedKey" s
    ON s."managerId" = c."managerId" AND s."fingerprint" = c."progress" #>> '{steps,0,signed,keyFingerprint}'
  WHERE c."origin" = 'system'`;

/** A person's key would let one person take every step, and a stopped key never signs again. */
export async function requireSystemKeys(tx: Tx, managerId: string, { systems }: NoticeContent): Promise<void> {
  const problems: FieldProblem[] = [];
  for (const [index, { fingerprint }] of systems.entries()) {
    const field = `systems.${index}.publicKey`;
    if (await tx.stoppedKey.count({ where: { managerId, fingerprint } }))
      problems.push({ field, code: "SYSTEM_KEY_STOPPED" });
    if (await tx.signingKey.count({ where: { fingerprint } })) problems.push({ field, code: "SYSTEM_KEY_PERSONAL" });
  }
  if (problems.length > 0) throw invalid(...problems);
}
