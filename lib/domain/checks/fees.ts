import { billOf, type FeeLedger, isFeeType, isLive, isReleased } from "@/lib/domain/fees/bill";
import { monthAfter, monthOf } from "@/lib/domain/fees/months";
import { minorOf } from "@/lib/domain/instructions/content";
import { formatAmount } from "@/lib/domain/money/money";
import { type Check, findings } from "./check";

export interface FeeFacts {
  /** Empty for an instruction that is not a fee. */
  feeLedger: FeeLedger;
}

const ON_PERIOD = { field: "period" };

/** A fee against its accrual. It only warns: the agreement lets a fee go while a valuation is still to come. */
const checkFeeAmount: Check<FeeFacts> = ({ instruction: { content }, terms, feeLedger }) => {
  if (!isFeeType(content.type)) return [];
  const { pass, warning } = findings("feeAmount", terms.clauses.fees);
  const { period } = content;
  if (!period) return [warning("FEE_PERIOD_MISSING", {}, ON_PERIOD)];
  const bill = billOf(feeLedger, period);
  if (!bill) {
    const [date, ...more] = feeLedger.months.find(({ month }) => month === period)?.missing ?? [];
    return [
      date
        ? warning("FEE_VALUATION_MISSING", { date, more: more.length })
        : warning("FEE_NOT_ACCRUED", { period }, ON_PERIOD),
    ];
  }
  const evidence = {
    period,
    due: formatAmount(bill.amount, "CNY"),
    accrued: formatAmount(bill.accrued, "CNY"),
    adjustment: formatAmount(bill.adjustment?.amount ?? 0n, "CNY"),
  };
  const agrees = content.currency === "CNY" && minorOf(content) === bill.amount;
  return [agrees ? pass("FEE_AS_ACCRUED", evidence) : warning("FEE_NOT_AS_ACCRUED", evidence, { field: "amount" })];
};

const checkFeePeriod: Check<FeeFacts> = ({ instruction, terms, feeLedger }, stage) => {
  const { type, period } = instruction.content;
  if (!isFeeType(type) || !period) return [];
  const { pass, warning, failure } = findings("feePeriod", terms.clauses.fees);
  // An unsent rival is shown to the maker only: the custodian must not learn of drafts through a stored check.
  const seesDrafts = stage === "draft" && instruction.origin !== "paper";
  const others = feeLedger.payments.filter(
    (other) => other.id !== instruction.id && isLive(other) && (other.sent || seesDrafts),
  );
  const rivals = others.filter((other) => other.period === period);
  const unmarked = others.find((other) => other.sent && !other.period && monthOf(other.payDate) === monthAfter(period));
  const other = rivals.find(isReleased) ?? rivals[0] ?? unmarked;
  if (!other) return [pass("FEE_PERIOD_UNPAID", { period })];
  const finding = [{ period, number: other.number, status: other.status }, { instructionId: other.id }] as const;
  if (other === unmarked) return [warning("FEE_PERIOD_MAYBE_PAID", ...finding)];
  return [isReleased(other) ? failure("FEE_PERIOD_PAID", ...finding) : warning("FEE_PERIOD_UNDER_WAY", ...finding)];
};

export const FEE_CHECKS = [checkFeeAmount, checkFeePeriod];
