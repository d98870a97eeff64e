import { ed25519 } from "@noble/curves/ed25519";
import { p256 } from "@noble/curves/nist";
import { sha256 } from "@noble/hashes/sha2";
import { concatBytes, utf8ToBytes } from "@noble/hashes/utils";
import type { Primitives } from "./primitives";

/** A multiple of three bytes, and few enough to pass as arguments. */
const ENCODED_AT_ONCE = 3 * 8192;

function encodeBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += ENCODED_AT_ONCE) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + ENCODED_AT_ONCE)));
  }
  return text;
}

/** The libraries throw on what they cannot read, where Node gives an answer. */
function orElse<Result>(work: () => Result, otherwise: Result): Result {
  try {
    return work();
  } catch {
    return otherwise;
  }
}

function decodeBase64(text: string): Uint8Array {
  const binary = orElse(() => atob(text.replaceAll("-", "+").replaceAll("_", "/")), "");
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** WebCrypto has no Ed25519 in the oldest browser, and nothing that answers at once. */
export const primitives: Primitives = {
  startHash: () => sha256.create(),
  encodeBase64,
  decodeBase64,
  verifyEd25519: (publicKey, text, signature) =>
    orElse(() => ed25519.verify(signature, utf8ToBytes(text), publicKey, { zip215: false }), false),
  verifyP256({ x, y }, text, signature) {
    const point = concatBytes(Uint8Array.of(4), decodeBase64(x), decodeBase64(y));
    return orElse(() => p256.verify(signature, sha256(text), point, { format: "compact", lowS: false }), false);
  },
  async verifyP256Aside({ x, y }, text, signature) {
    const curve = { name: "ECDSA", namedCurve: "P-256" };
    const key = await crypto.subtle.importKey("jwk", { kty: "EC", crv: "P-256", x, y }, curve, false, ["verify"]);
    const [signed, message] = [new Uint8Array(signature), new TextEncoder().encode(text)];
    return crypto.subtle.verify({ name: "ECDSA", hash: "SHA-256" }, key, signed, message);
  },
};
