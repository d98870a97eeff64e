import { createHash, createPublicKey, type KeyObject, verify, type VerifyKeyObjectInput } from "node:crypto";
import { promisify } from "node:util";
import { LRUCache } from "lru-cache";
import type { PublicKey } from "@/lib/domain/platform/signature";
import type { Primitives } from "./primitives";

// Importing a key costs more than a verification.
const imported = new LRUCache<string, KeyObject>({ max: 2000 });

function p256Key({ x, y }: PublicKey): VerifyKeyObjectInput {
  const key = imported.get(`${x}.${y}`) ?? createPublicKey({ key: { kty: "EC", crv: "P-256", x, y }, format: "jwk" });
  imported.set(`${x}.${y}`, key);
  return { key, dsaEncoding: "ieee-p1363" };
}

const verifyAside = promisify(verify);

export const primitives: Primitives = {
  startHash: () => createHash("sha256"),
  encodeBase64: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64"),
  decodeBase64: (text) => Buffer.from(text, "base64"),
  verifyEd25519(publicKey, text, signature) {
    const key = { kty: "OKP", crv: "Ed25519", x: Buffer.from(publicKey).toString("base64url") };
    return verify(null, Buffer.from(text), createPublicKey({ key, format: "jwk" }), signature);
  },
  verifyP256: (publicKey, text, signature) => verify("sha256", Buffer.from(text), p256Key(publicKey), signature),
  verifyP256Aside: async (publicKey, text, signature) =>
    verifyAside("sha256", Buffer.from(text), p256Key(publicKey), signature),
};
