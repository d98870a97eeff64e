import type { Status } from "@/lib/domain/platform/instruction-statuses";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";

/** An open instruction, as a claim on its account's cash. */
export interface Claim {
  id: string;
  type: InstructionType;
  status: Status;
  amount: bigint;
  payDate: string;
  /** The deemed arrival, where there is one. */
  arrival: Date;
}

interface CashLine<C extends Claim> {
  ahead: C[];
  /** What it lacks with nothing else paid first. */
  shortfall: bigint;
  /** What it lacks once all that is ahead has been paid. */
  shortfallInLine: bigint;
}

/**
 * By payment date, then IPO subscriptions last where the terms say so, then by arrival. One that awaits funds will
 * count as received only when they come, so it stands behind those that already do.
 */
function compare(a: Claim, b: Claim, ipoLast: boolean): number {
  const later = (test: (claim: Claim) => boolean): number => Number(test(a)) - Number(test(b));
  return (
    a.payDate.localeCompare(b.payDate) ||
    later(({ type }) => ipoLast && type === "IPO") ||
    later(({ status }) => status === "AWAITING_FUNDS") ||
    a.arrival.getTime() - b.arrival.getTime() ||
    a.id.localeCompare(b.id)
  );
}

/** Where one claim stands. Suspended and overdue instructions cannot be paid as they are, so they hold no place. */
export function cashLineOf<C extends Claim>(
  own: Claim,
  claims: readonly C[],
  { available, ipoLast, today }: { available: bigint; ipoLast: boolean; today: string },
): CashLine<C> {
  const ahead = claims
    .filter((claim) => claim.status !== "SUSPENDED" && claim.payDate >= today && compare(claim, own, ipoLast) < 0)
    .sort((a, b) => compare(a, b, ipoLast));
  const lacking = (needed: bigint): bigint => (needed > available ? needed - available : 0n);
  const inLine = ahead.reduce((sum, { amount }) => sum + amount, own.amount);
  return { ahead, shortfall: lacking(own.amount), shortfallInLine: lacking(inLine) };
}
