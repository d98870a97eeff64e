import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { LRUCache } from "lru-cache";
import { sm2 } from "sm-crypto-v2";
import { pointOf } from "@/lib/domain/agreements/notices/system-key";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { type SignedMessage, signedText, type Verify, type VerifyingKey } from "@/lib/domain/platform/signature";
import { primitives } from "@/lib/formats/crypto/native";

const SIGNATURE = /^[A-Za-z0-9_-]{86}$/;

/** The default of GB/T 35276, which goes into the hash with the signer's key. */
const SM2_SIGNER_ID = "1234567812345678";
const SM2_ORDER = 0xfffffffeffffffffffffffffffffffff7203df6b21c6052b53bbf40939d54123n;

function verifySm2({ publicKey }: VerifyingKey, text: string, signature: Uint8Array): boolean {
  const hex = bytesToHex(signature);
  const halves = [hex.slice(0, 64), hex.slice(64)].map((half) => BigInt(`0x${half}`));
  // The library leaves this step of the standard to its caller.
  if (halves.some((half) => half < 1n || half >= SM2_ORDER)) return false;
  return sm2.doVerifySignature(utf8ToBytes(text), hex, `04${pointOf(publicKey)}`, {
    hash: true,
    userId: SM2_SIGNER_ID,
  });
}

const verifyP256 = ({ publicKey }: VerifyingKey, text: string, signature: Uint8Array): boolean =>
  primitives.verifyP256(publicKey, text, signature);

const VERIFIERS = new Map([
  ["P-256", verifyP256],
  ["SM2", verifySm2],
]);

// Each signature is verified again at every later gate. This holds, by signature, all else that decided the answer.
const foundValid = new LRUCache<string, string>({ max: 20_000 });
/** A longer question is kept as its hash, which never begins as a question does. */
const LONGEST_KEPT = 500;

function questionOf({ algorithm, publicKey }: VerifyingKey, text: string): string {
  const question = canonicalJson([algorithm, publicKey.x, publicKey.y]) + text;
  return question.length > LONGEST_KEPT ? sha256Hex(question) : question;
}

/** Checks r‖s in base64url over the statement's canonical form. */
export const verifySignature: Verify = (key, message, signature) => {
  const verifier = VERIFIERS.get(key.algorithm);
  if (!verifier || !SIGNATURE.test(signature)) return false;
  const text = signedText(message);
  const question = questionOf(key, text);
  if (foundValid.get(signature) === question) return true;
  const valid = verifier(key, text, primitives.decodeBase64(signature));
  if (valid) foundValid.set(signature, question);
  return valid;
};

/**
 * Does on the thread pool the work that `verifySignature` is about to be asked for. It decides nothing and never
 * rejects: whatever is not found valid here is verified again there.
 */
export function verifyAhead(key: VerifyingKey, message: SignedMessage, signature: string): Promise<void> {
  async function verify(): Promise<void> {
    if (key.algorithm !== "P-256" || !SIGNATURE.test(signature)) return;
    const text = signedText(message);
    const question = questionOf(key, text);
    const valid = await primitives.verifyP256Aside(key.publicKey, text, primitives.decodeBase64(signature));
    if (valid) foundValid.set(signature, question);
  }
  return verify().catch(() => undefined);
}
