import { identityKey } from "@/lib/domain/platform/identity-key";
import { digestOf } from "@/lib/domain/platform/log/canonical";

/* A receipt's number is worked out from what never changes, so every print has the same one, and old entries have one. */

const tagOf = (length: number, ...identity: (string | number)[]): string =>
  digestOf(identity).slice(0, length).toUpperCase();

/**
 * Such as HD-DEMO01-000123-3F2A9C. The tag tells the fund's accounts apart, and an entry from one that took its place
 * in the sequence after a restore.
 */
export function receiptNumberOf(fundCode: string, entry: { accountId: string; seq: number; sourceId: string }): string {
  const { accountId, seq, sourceId } = entry;
  return `HD-${fundCode}-${String(seq).padStart(6, "0")}-${tagOf(6, accountId, seq, sourceId)}`;
}

/** For an order, which moves no money and so has no entry. */
export const orderReceiptNumberOf = (fundCode: string, instructionId: string): string =>
  `HD-${fundCode}-Y-${tagOf(10, instructionId)}`;

/** The place in its account's sequence that some text names, if it is an entry's receipt number. */
export function seqInReceiptNumber(typed: string): number | null {
  const [, seq] = /^HD-.+-(\d{6,9})-[0-9A-F]{6}$/i.exec(identityKey(typed)) ?? [];
  return seq ? Number(seq) : null;
}
