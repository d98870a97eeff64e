import { createHash, type KeyObject, sign, verify } from "node:crypto";
import canonicalize from "canonicalize";

// Written from docs/integration/api.md, with another library's canonical JSON than Hufu's.

export interface Statement {
  action: string;
  digest: string;
  body: Record<string, unknown>;
}

export type Signed = Statement & { signature: string };

const bytesOf = (value: unknown): Buffer => Buffer.from(canonicalize(value) ?? "");
const messageOf = ({ action, digest, body }: Statement): Buffer =>
  bytesOf({ context: "hufu:v1", action, digest, body });
const asRawPair = (key: KeyObject) => ({ key, dsaEncoding: "ieee-p1363" }) as const;

export const digestOf = (content: unknown): string => createHash("sha256").update(bytesOf(content)).digest("hex");

export const signatureOf = (key: KeyObject, statement: Statement): string =>
  sign("sha256", messageOf(statement), asRawPair(key)).toString("base64url");

export const isSignedWith = (key: KeyObject, signed: Signed): boolean =>
  verify("sha256", messageOf(signed), asRawPair(key), Buffer.from(signed.signature, "base64url"));
