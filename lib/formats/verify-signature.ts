import { createPublicKey, type KeyObject, verify } from "node:crypto";
import { LRUCache } from "lru-cache";
import { statementText, type Verify, type VerifyingKey } from "@/lib/domain/people/signature";

const SIGNATURE = /^[A-Za-z0-9_-]{86}$/;

// Importing a key costs more than a verification.
const imported = new LRUCache<string, KeyObject>({ max: 2000 });

function p256Key({ publicKey: { x, y } }: VerifyingKey): KeyObject {
  const known = imported.get(`${x}.${y}`);
  if (known) return known;
  const key = createPublicKey({ key: { kty: "EC", crv: "P-256", x, y }, format: "jwk" });
  imported.set(`${x}.${y}`, key);
  return key;
}

/** Checks r‖s in base64url over the statement's canonical form. */
export const verifySignature: Verify = (key, statement, signature) => {
  if (key.algorithm !== "P-256" || !SIGNATURE.test(signature)) return false;
  const message = Buffer.from(statementText(statement));
  return verify(
    "sha256",
    message,
    { key: p256Key(key), dsaEncoding: "ieee-p1363" },
    Buffer.from(signature, "base64url"),
  );
};
