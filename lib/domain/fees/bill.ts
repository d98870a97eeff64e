import type { Instruction } from "@/lib/domain/instructions/instruction";
import { LIVE, type Status } from "@/lib/domain/instructions/status";
import { FEE_TYPES, type FeeType } from "@/lib/domain/instructions/types";
import { monthBefore } from "./months";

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
  period: string | null;
  payDate: string;
  amount: string;
  currency: string;
  origin: string;
  status: Status;
  sent: boolean;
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

export const isLive = ({ status }: FeePayment): boolean => LIVE.includes(status);
export const isReleased = ({ status }: FeePayment): boolean => status === "PAYING" || status === "EXECUTED";

/** An earlier item of a batch may have sent, released or ended one of the payments since they were read. */
export function withCurrent({ months, payments }: FeeLedger, find: (id: string) => Instruction | undefined): FeeLedger {
  const current = payments.map((payment) => {
    const now = find(payment.id);
    return now ? { ...payment, status: now.status, sent: now.receivedAt !== null } : payment;
  });
  return { months, payments: current };
}

/** The instruction that pays a month, or is on its way to: the one furthest along. */
export function paymentFor({ payments }: FeeLedger, month: string): FeePayment | undefined {
  const live = payments.filter((payment) => payment.period === month && isLive(payment));
  return live.find(isReleased) ?? live.find(({ sent }) => sent) ?? live[0];
}

function paidFor(ledger: FeeLedger, { month, nil }: AccruedMonth): bigint | null {
  const payment = paymentFor(ledger, month);
  if (payment?.sent && payment.currency === "CNY") return BigInt(payment.amount);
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
