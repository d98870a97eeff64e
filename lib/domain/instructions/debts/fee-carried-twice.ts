import { billOf, type FeeLedger, type FeePayment, isLive, isReleased, paidFor, paymentFor } from "./fee-bill";
import { monthBefore } from "./fee-months";

interface CarriedTwice {
  /** A payment for another month that holds the difference. */
  other: FeePayment;
  most: bigint;
}

/** A month paid a second time, or meant to be: after that, what its neighbours carry may be out of date. */
const isSecondGo = (payment: FeePayment): boolean =>
  payment.sent && (payment.isTopUp || payment.inDoubt || !isLive(payment));

/** The accruals of every month that has been instructed, less all that is paid or on its way. */
function owedInAll(ledger: FeeLedger, period: string): bigint {
  return ledger.months.reduce((owed, row) => {
    const isInstructed = row.month === period || ledger.payments.some((one) => one.period === row.month && one.sent);
    if (row.accrued === null || !(isInstructed || row.nil)) return owed;
    return owed + BigInt(row.accrued) - (paidFor(ledger, row) ?? 0n);
  }, 0n);
}

/**
 * A month's shortfall moves into the next month's payment, and must not be paid in both. So wherever a top-up or a
 * resend has come between, the fee's months are bounded together. Otherwise an amount is for people to judge.
 */
export function carriedTwice(
  { months, payments }: FeeLedger,
  { id, period, amount, isTopUp }: Pick<FeePayment, "id" | "period" | "amount" | "isTopUp">,
): CarriedTwice | undefined {
  // Of two first payments for a month only one can be released, so neither counts against the other.
  const isRival = (one: FeePayment): boolean =>
    !isTopUp && one.period === period && !one.isTopUp && isLive(one) && !isReleased(one);
  const others = { months, payments: payments.filter((one) => one.id !== id && !isRival(one)) };
  const bill = billOf(others, period);
  if (!bill) return undefined;

  const since = monthBefore(monthBefore(monthBefore(period)));
  const earlier = others.payments.findLast((one) => one.period >= since && one.period < period && isSecondGo(one));
  const later = others.payments.find((one) => one.period > period && one.sent && isLive(one));
  const isAgain = isTopUp || others.payments.some((one) => one.period === period && isSecondGo(one));
  const madeUp = earlier && paymentFor(others, earlier.period);
  const other = (isAgain ? later : undefined) ?? (madeUp?.sent ? madeUp : earlier);
  if (!other) return undefined;

  const owed = owedInAll(others, period);
  // The latest month can always be paid as billed, even after a gap that no difference was carried across.
  const floor = later || isTopUp ? 0n : bill.amount;
  const most = owed > floor ? owed : floor;
  return BigInt(amount) > most ? { other, most } : undefined;
}
