import { canonicalJson } from "./log/canonical";

const SIGNING_CONTEXT = "hufu:v1";
export const KEY_ALGORITHMS = ["P-256", "SM2"] as const;
export type KeyAlgorithm = (typeof KEY_ALGORITHMS)[number];
export type KeyStatus = "pending" | "active" | "retired" | "revoked";

/** A point in JWK form: `x` and `y` in base64url. */
export interface PublicKey {
  kty: string;
  crv: string;
  x: string;
  y: string;
}

export interface VerifyingKey {
  algorithm: KeyAlgorithm;
  publicKey: PublicKey;
  /** Hex SHA-256 of the public key's canonical form, which is its RFC 7638 thumbprint. */
  fingerprint: string;
}

/** A person's key and its standing on the roster. */
export interface PersonKey extends VerifyingKey {
  id: string;
  personId: string;
  status: KeyStatus;
  confirmedBy: string[];
}

export interface SignedMessage {
  action: string;
  /** Of the content being acted on. */
  digest: string;
  /** The request's body without its signature, exactly as it was sent. */
  body: Record<string, unknown>;
}

/** All that is needed to check a signature again, years later, given the key. */
export interface SignedAct extends SignedMessage {
  keyFingerprint: string;
  signature: string;
}

/** Passed into the rules, so that they stay free of any one platform's cryptography. */
export type Verify = (key: VerifyingKey, message: SignedMessage, signature: string) => boolean;

export function signedText({ action, digest, body }: SignedMessage): string {
  return canonicalJson({ context: SIGNING_CONTEXT, action, digest, body });
}
