import { LIVE, type Status, UNSENT } from "@/lib/domain/platform/instruction-statuses";

/** A day's net of subscriptions and redemptions, or the cash part of a dividend. Each is paid by its own type. */
export const SETTLEMENT_TYPES = ["REDEMPTION", "DIVIDEND"] as const;
export type SettlementType = (typeof SETTLEMENT_TYPES)[number];

export const SETTLEMENT_STATES = ["toInstruct", "drafted", "sent", "toReceive", "differs", "settled"] as const;
export type SettlementState = (typeof SETTLEMENT_STATES)[number];

export interface Position {
  /** Negative when the fund pays. */
  net: bigint;
  payments: readonly { status: Status; amount: bigint; conflict?: "open" | "paid" | null }[];
  /** What has come in for it. */
  received: bigint;
}

export interface Standing {
  state: SettlementState;
  /** The live instructions' total. */
  instructed: bigint;
  /** What no instruction or receipt accounts for: negative is still to pay, positive still to come in. */
  difference: bigint;
  /** All that was instructed has been paid, so the difference is final and may go to a later day. */
  mayCarry: boolean;
}

export function standingOf({ net, payments, received }: Position): Standing {
  // One that the bank says it paid counts, whatever its status.
  const live = payments.filter(({ status, conflict }) => conflict || LIVE.includes(status));
  const instructed = live.reduce((sum, { amount }) => sum + amount, 0n);
  const difference = net + instructed - received;
  const hasUnsent = live.some(({ status }) => UNSENT.includes(status));
  const isPaid = live.every(({ status, conflict }) => (conflict ? conflict === "paid" : status === "EXECUTED"));
  const isBegun = live.length > 0 || received !== 0n;

  function state(): SettlementState {
    if (difference !== 0n) return isBegun ? "differs" : difference < 0n ? "toInstruct" : "toReceive";
    if (hasUnsent) return "drafted";
    return isPaid ? "settled" : "sent";
  }

  return { state: state(), instructed, difference, mayCarry: difference !== 0n && isBegun && isPaid };
}
