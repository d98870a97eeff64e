import { SUM_DECIMALS } from "@/lib/domain/platform/money/stated-total";

/** One, in the units of `summandOf`. */
export const ONE = 10n ** BigInt(SUM_DECIMALS);

/** The least and most that an amount can be, given what is missing. Null is without end. */
export interface Range {
  low: bigint | null;
  high: bigint | null;
}

export const exactly = (amount: bigint): Range => ({ low: amount, high: amount });
export const NOTHING = exactly(0n);
export const ANY_AMOUNT: Range = { low: 0n, high: null };

const sum = (a: bigint | null, b: bigint | null): bigint | null => (a === null || b === null ? null : a + b);
export const plus = (a: Range, b: Range): Range => ({ low: sum(a.low, b.low), high: sum(a.high, b.high) });

export const negated = ({ low, high }: Range): Range => ({ low: high && -high, high: low && -low });

/** An amount that may count or may not. */
export const perhaps = ({ low, high }: Range): Range => ({
  low: low !== null && low > 0n ? 0n : low,
  high: high !== null && high < 0n ? 0n : high,
});

export const isExact = ({ low, high }: Range): boolean => low !== null && low === high;

/** Whether every value of `amount` is at most `share` of every value of `base`. */
export function surelyAtMost(amount: Range, share: bigint, base: Range): boolean {
  return amount.high !== null && amount.high * ONE <= share * (base.low ?? 0n);
}

export function surelyAbove(amount: Range, share: bigint, base: Range): boolean {
  if (amount.low === null) return false;
  if (share === 0n) return amount.low > 0n;
  return base.high !== null && amount.low * ONE > share * base.high;
}

export function surelyAtLeast(amount: Range, share: bigint, base: Range): boolean {
  if (amount.low === null) return false;
  if (share === 0n) return amount.low >= 0n;
  return base.high !== null && amount.low * ONE >= share * base.high;
}

export function surelyBelow(amount: Range, share: bigint, base: Range): boolean {
  return amount.high !== null && amount.high * ONE < share * (base.low ?? 0n);
}
