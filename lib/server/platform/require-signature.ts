import type { Actor } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { forbidden } from "@/lib/domain/platform/refusal";
import type { SignedAct } from "@/lib/domain/platform/signature";
import { verifySignature } from "@/lib/formats/verify-signature";
import type { Caller } from "./caller";
import type { Write } from "./write";

interface SignedRequest {
  /** Such as "notice.confirm". */
  action: string;
  /** What the browser showed, and took the digest of. */
  content: unknown;
  /** The command's input with its signature. Over HTTP, the body as sent is what counts. */
  input: { signature?: string };
}

/** Checks the caller's signature against their active key, read under the lock. Put the result in the log. */
export async function requireSignature(
  w: Write<Actor>,
  caller: Caller,
  { action, content, input }: SignedRequest,
): Promise<SignedAct> {
  const { signature, ...body } = caller.sentBody ?? input;
  const row = await w.tx.signingKey.findFirst({
    where: { personId: w.actor.id, status: "active" },
    select: { algorithm: true, publicKey: true, fingerprint: true },
  });
  const key = row;
  const message = { action, digest: digestOf(content), body };
  if (!key || typeof signature !== "string" || !verifySignature(key, message, signature)) {
    throw forbidden("BAD_SIGNATURE", { cause: key ? "mismatch" : "no_key" });
  }
  return { ...message, keyFingerprint: key.fingerprint, signature };
}
