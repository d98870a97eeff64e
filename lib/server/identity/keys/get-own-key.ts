import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import type { KeyStatus } from "@/lib/domain/platform/signature";
import type { WrappedKey } from "@/lib/formats/signing-key";
import { demoSigningPassword } from "@/lib/server/identity/sign-in/demo-accounts";
import { db } from "@/lib/server/platform/runtime";

interface OwnKey {
  id: string;
  fingerprint: string;
  status: KeyStatus;
  wrapped: WrappedKey;
  demoPassword?: string;
}

/** The person's active key, still encrypted, for their browser to unlock. */
export async function getOwnKey(actor: Actor): Promise<OwnKey> {
  const key = await db().signingKey.findFirst({ where: { personId: actor.id, status: "active" } });
  if (!key) throw notFound();
  const { id, fingerprint } = key;
  const demoPassword = await demoSigningPassword(actor.id, fingerprint);
  return {
    id,
    fingerprint,
    status: "active",
    wrapped: key.wrapped,
    ...(demoPassword && { demoPassword }),
  };
}
