import { createHash } from "node:crypto";
import { Secret, TOTP } from "otpauth";
import { seal, unseal } from "@/lib/server/platform/seal";

const STEP_SECONDS = 30;
const RECOVERY_CODES = 10;

export const newSecret = (): Secret => new Secret({ size: 20 });

export const sealSecret = (personId: string, secret: Secret): string => seal(personId, secret.base32);

export const openSecret = (personId: string, sealed: string): Secret => Secret.fromBase32(unseal(personId, sealed));

export const enrolmentUri = (secret: Secret, username: string): string =>
  new TOTP({ secret, issuer: "Hufu", label: username, period: STEP_SECONDS }).toString();

/** Without the spaces, dashes and full-width digits that people and input methods add. */
export const normalCode = (typed: string): string => typed.normalize("NFKC").replace(/[\s-]/g, "").toUpperCase();

export const isAppCode = (code: string): boolean => /^\d{6}$/.test(code);

/** The step, by real time, whose code this is: now or one either side, for a phone whose clock is a little out. */
export function stepOf(secret: Secret, code: string): number | null {
  const timestamp = Date.now();
  const drift = TOTP.validate({ token: code, secret, timestamp, period: STEP_SECONDS, window: 1 });
  return drift === null ? null : TOTP.counter({ timestamp, period: STEP_SECONDS }) + drift;
}

/** A fast hash is enough for 80 random bits. */
export const recoveryHash = (personId: string, code: string): string =>
  createHash("sha256").update(personId).update(normalCode(code)).digest("hex");

export const newRecoveryCodes = (): string[] =>
  Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: 10 }).base32.replace(/.{4}(?!$)/g, "$&-"));
