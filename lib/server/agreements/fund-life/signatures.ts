import type { Agreed, Signatory } from "@/lib/domain/agreements/fund-life/agreed";
import type { MatterContent } from "@/lib/domain/agreements/matters/matter";
import { toIso } from "@/lib/domain/platform/time";
import type { Tx } from "@/lib/server/platform/database/client";
import { bodyOf } from "@/lib/server/platform/log/log-event";

/** Who signed an entry that has been written. */
export async function signatoryOf(
  tx: Tx,
  where: { logId: string; subjectId: string; kind: "matter.propose" | "matter.confirm" | "fund.confirm" },
): Promise<Signatory> {
  const entry = await tx.logEntry.findFirstOrThrow({ where });
  const { actor, signed } = bodyOf(entry, where.kind);
  if (!actor) throw new Error(`Nobody signed ${where.kind} of ${where.subjectId}`);
  const key = await tx.signingKey.findFirstOrThrow({
    where: { personId: actor.id, fingerprint: signed.keyFingerprint },
    select: { algorithm: true, publicKey: true, fingerprint: true },
  });
  return { actor, at: toIso(entry.at), signed, key };
}

export async function withSignatures<Content extends MatterContent<object, object>>(
  tx: Tx,
  { id: subjectId, fundId: logId, content }: { id: string; fundId: string; content: Content },
): Promise<Agreed<Content>> {
  const proposed = await signatoryOf(tx, { logId, subjectId, kind: "matter.propose" });
  return { content, proposed, confirmed: await signatoryOf(tx, { logId, subjectId, kind: "matter.confirm" }) };
}
