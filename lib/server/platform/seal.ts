import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { runtime } from "./runtime";

const IV_BYTES = 12;
const TAG_BYTES = 16;

const sealingKey = (): Buffer => Buffer.from(runtime().secrets.encryption, "base64url").subarray(0, 32);

/** Encrypts a secret for the database, under a key kept outside it. Copied to another `owner`'s row, it does not open. */
export function seal(owner: string, secret: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", sealingKey(), iv).setAAD(Buffer.from(owner));
  return Buffer.concat([iv, cipher.update(secret, "utf8"), cipher.final(), cipher.getAuthTag()]).toString("base64url");
}

export function unseal(owner: string, sealed: string): string {
  const bytes = Buffer.from(sealed, "base64url");
  const decipher = createDecipheriv("aes-256-gcm", sealingKey(), bytes.subarray(0, IV_BYTES));
  decipher.setAAD(Buffer.from(owner)).setAuthTag(bytes.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString("utf8");
}
