import { figuresViewOf, hasFigure } from "@/lib/domain/accounting/fees/month-figures";
import { feePath, type FeeState, type FeeView } from "@/lib/domain/accounting/fees/view";
import { signersNeeded } from "@/lib/domain/agreements/notices/authority";
import { billOf, type FeePayment, furtherPaymentsFor, paymentFor } from "@/lib/domain/instructions/debts/fee-bill";
import { confirmationsOf, sidesAwaited } from "@/lib/domain/instructions/debts/fee-confirmations";
import {
  type Confirmation,
  FEE_CONFIRMERS,
  type FeeContent,
  type KeptConfirmation,
} from "@/lib/domain/instructions/debts/fee-payment";
import { type Actor, hasRole, type Side } from "@/lib/domain/platform/actor";
import type { FeeType } from "@/lib/domain/platform/instruction-types";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { toDecimal, yuan } from "@/lib/domain/platform/money/money";
import { beijingDate } from "@/lib/domain/platform/time";
import type { Reader } from "@/lib/server/platform/reader";
import { contentFor, type FeeFund, figuresFor, type StoredMonth } from "./fee-funds";

export const standingConfirmations = (row: StoredMonth, content: FeeContent | null): KeptConfirmation[] =>
  confirmationsOf(content, row.confirmations);

export const signersFor = (fund: FeeFund, { type, amount }: Pick<FeeContent, "type" | "amount">): number =>
  signersNeeded(fund, { type, amount, currency: "CNY" });

function stateOf(
  fund: FeeFund,
  row: StoredMonth | undefined,
  payment: FeePayment | undefined,
  content: FeeContent | null,
  isStated: boolean,
): FeeState {
  if (payment?.sent) return payment.status === "EXECUTED" ? "paid" : "sent";
  if (!row) return isStated ? "toAgree" : "accruing";
  const byInstruction = fund.terms.fees.paidOn === "instruction";
  if (payment && (byInstruction || !content)) return "drafted";
  const bill = billOf(fund.ledgers[row.type], row.month);
  if (!bill) return isStated ? "toAgree" : "held";
  if (row.nil || bill.amount <= 0n) return "nil";
  if (!content) return "noAccount";
  return byInstruction ? "unpaid" : "toConfirm";
}

function actionOf(actor: Actor, state: FeeState, confirmations: Confirmation[], signers: number): FeeView["action"] {
  if (state === "unpaid") return hasRole(actor, "maker") ? "draft" : null;
  if (state !== "toConfirm" || !hasRole(actor, ...FEE_CONFIRMERS)) return null;
  const awaited = sidesAwaited(confirmations, signers);
  // A new notice asks for no more than it has. Only a signature sends it, so anyone may give theirs again.
  if (awaited.length === 0) return "confirm";
  const isAwaited = awaited.some((side) => side === actor.organisationKind);
  return isAwaited && !confirmations.some(({ by }) => by.id === actor.id) ? "confirm" : null;
}

function paymentViewOf({ id, number, status, currency, amount }: FeePayment): NonNullable<FeeView["instruction"]> {
  return { id, number, status, currency, amount: toDecimal(BigInt(amount), currency as Currency) };
}

export function feeViewOf(
  { installationId, now }: Pick<Reader, "installationId" | "now">,
  actor: Actor,
  fund: FeeFund,
  { type, month, sides }: { type: FeeType; month: string; sides: readonly Side[] },
): FeeView {
  const ledger = fund.ledgers[type];
  const row = ledger.months.find((one) => one.month === month);
  const bill = billOf(ledger, month);
  const found = paymentFor(ledger, month);
  const payment = found?.sent || sides.includes("manager") ? found : undefined;
  const content = payment?.sent || row?.nil ? null : contentFor(installationId, fund, type, month);
  const figures = figuresFor(fund, type, month);
  const state = stateOf(fund, row, payment, content, hasFigure(figures));
  const confirmations = row && (payment?.origin === "rule" ? row.confirmations : standingConfirmations(row, content));
  const signers = content ? signersFor(fund, content) : 1;
  const carried = bill?.adjustment;
  return {
    ...{ fundCode: fund.code, fundName: fund.name, type, month, href: feePath(fund.code, month, type), state, content },
    payBy: row?.payBy ?? null,
    overdue: row !== undefined && row.payBy < beijingDate(now) && state !== "paid" && state !== "nil",
    accrued: bill && yuan(bill.accrued),
    adjustment: carried
      ? { month: carried.month, due: yuan(carried.due), paid: yuan(carried.paid), amount: yuan(carried.amount) }
      : null,
    amount: bill && yuan(bill.amount),
    missing: row?.missing ?? [],
    figures: hasFigure(figures) ? figuresViewOf(figures, sides) : null,
    instruction: payment ? paymentViewOf(payment) : null,
    furtherPayments: furtherPaymentsFor(ledger, month).map((one) => ({
      ...paymentViewOf(one),
      isTopUp: one.isTopUp,
    })),
    confirmations: (confirmations ?? []).map(({ side, by, at }) => ({ side, name: by.name, at })),
    signersNeeded: signers,
    action: actionOf(actor, state, confirmations ?? [], signers),
  };
}
