import type { Instruction } from "@/lib/domain/instructions/instruction";
import { LIVE, type Status } from "@/lib/domain/platform/instruction-statuses";
import { FEE_TYPES, type FeeType } from "@/lib/domain/platform/instruction-types";
import { monthAfter, monthBefore } from "./fee-months";

export const isFeeType = (type: string): type is FeeType => (FEE_TYPES as readonly string[]).includes(type);

/** One month of one fee. Amounts here are minor units as text, as the database gives them. */
export interface AccruedMonth {
  month: string;
  accrued: string | null;
  missing: string[];
  nil: boolean;
}

/** An instruction for that fee. */
export interface FeePayment {
  id: string;
  number: string;
  period: string;
  isTopUp: boolean;
  amount: string;
  currency: string;
  origin: string;
  status: Status;
  sent: boolean;
  /** The bank says that it paid, whatever the status says. It counts as paid. */
  inDoubt: boolean;
}

/** One fee of one fund over its whole life. */
export interface FeeLedger {
  months: AccruedMonth[];
  payments: FeePayment[];
}

export interface Bill {
  accrued: bigint;
  /** The month before, where what it comes to now is not what was paid for it. */
  adjustment: { month: string; due: bigint; paid: bigint; amount: bigint } | null;
  amount: bigint;
}

export const isLive = ({ status, inDoubt }: FeePayment): boolean => inDoubt || LIVE.includes(status);
export const isReleased = ({ status, inDoubt }: FeePayment): boolean =>
  inDoubt || status === "PAYING" || status === "EXECUTED";

/** An earlier item of a batch may have sent, released or ended one of the payments since they were read. */
export function withCurrent({ months, payments }: FeeLedger, find: (id: string) => Instruction | undefined): FeeLedger {
  const current = payments.map((payment) => {
    const now = find(payment.id);
    return now ? { ...payment, status: now.status, sent: now.receivedAt !== null } : payment;
  });
  return { months, payments: current };
}

/** The instruction that pays a month, or is on its way to: the one furthest along, and a top-up only if there is no other. */
export function paymentFor({ payments }: FeeLedger, month: string): FeePayment | undefined {
  const all = payments.filter((payment) => payment.period === month && isLive(payment));
  const live = all.every(({ isTopUp }) => isTopUp) ? all : all.filter(({ isTopUp }) => !isTopUp);
  return live.find(isReleased) ?? live.find(({ sent }) => sent) ?? live[0];
}

/** The month's top-ups that have been sent, and anything else that paid it again. */
export function furtherPaymentsFor(ledger: FeeLedger, month: string): FeePayment[] {
  const first = paymentFor(ledger, month);
  return ledger.payments.filter(
    (one) => one !== first && one.period === month && (isReleased(one) || (one.isTopUp && one.sent && isLive(one))),
  );
}

export function paidFor(ledger: FeeLedger, { month, nil }: AccruedMonth): bigint | null {
  const paying = [paymentFor(ledger, month) ?? [], furtherPaymentsFor(ledger, month)]
    .flat()
    .filter(({ sent, currency }) => sent && currency === "CNY");
  if (paying.length > 0) return paying.reduce((sum, { amount }) => sum + BigInt(amount), 0n);
  return nil ? 0n : null;
}

/**
 * What a month comes to; null while a valuation is missing. Whatever the month before was overpaid or underpaid is
 * carried into it, so that over a fund's life the payments add up to the accruals however often those are corrected.
 */
export function billOf(ledger: FeeLedger, month: string): Bill | null {
  const own = ledger.months.find((one) => one.month === month);
  if (!own || own.accrued === null) return null;
  const accrued = BigInt(own.accrued);
  const before = ledger.months.find((one) => one.month === monthBefore(month));
  const paid = before ? paidFor(ledger, before) : null;
  const due = before && paid !== null ? billOf(ledger, before.month)?.amount : undefined;
  if (!before || paid === null || due === undefined || due === paid)
    return { accrued, adjustment: null, amount: accrued };
  return { accrued, adjustment: { month: before.month, due, paid, amount: due - paid }, amount: accrued + due - paid };
}

/** What a month is short by; null until it has been worked out and paid. */
function shortfallOf(ledger: FeeLedger, month: string): bigint | null {
  const row = ledger.months.find((one) => one.month === month);
  const [bill, paid] = [billOf(ledger, month), row ? paidFor(ledger, row) : null];
  return bill && paid !== null ? bill.amount - paid : null;
}

/** What all the payments for a month may come to: its bill, less any of its shortfall that later months have made up. */
export function mostPayableFor(ledger: FeeLedger, month: string): bigint | null {
  const [bill, own] = [billOf(ledger, month), shortfallOf(ledger, month)];
  if (!bill || own === null) return bill && bill.amount;
  let least = own;
  for (let later = monthAfter(month); ; later = monthAfter(later)) {
    const short = shortfallOf(ledger, later);
    if (short === null) return bill.amount - (own - least);
    if (short < least) least = short;
  }
}
