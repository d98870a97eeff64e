import { identityKey } from "@/lib/domain/platform/identity-key";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";

/** What banks write where they have no reference: ISO 20022's word, SWIFT's, a program's, and a column's filler. */
const PLACEHOLDER = /^(?:NOTPROVIDED|NOTAVAILABLE|NONREF|NOREF|NONE|NULL|NIL|NA|UNKNOWN|无|暂无|空|未提供|0*)$/;

/** A bank's reference as it was written, or null where the text only says that there is none. */
export function realReference(text: string | null | undefined): string | null {
  return text && !PLACEHOLDER.test(compactIdentifier(text).replace(/[_/\\.*()]/g, "")) ? text : null;
}

/** A bank's reference or an account number as it is compared. People type dashes into both, so those do not count. */
export const referenceKey = (text: string): string => compactIdentifier(identityKey(text));

/**
 * An id in the 35 characters that ISO 20022 allows. A payment's end-to-end id is computed, never drawn, so that even a
 * restored backup gives it the same one, and the bank can tell a second copy.
 */
export const wireIdOf = (id: string): string => id.replaceAll("-", "").toUpperCase();

export function idFromWire(wireId: string): string | undefined {
  const parts = /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/.exec(wireId.toLowerCase());
  return parts?.slice(1).join("-");
}
