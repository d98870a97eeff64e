import { minorOf } from "@/lib/domain/instructions/content";
import { type DebtFacts, feeMonthPaidBy, paymentsAhead } from "@/lib/domain/instructions/debts/debt";
import { billOf, type FeeLedger, isFeeType } from "@/lib/domain/instructions/debts/fee-bill";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { type Check, findings } from "./check";

export interface FeeFacts {
  /** Empty for an instruction that is not a fee. */
  feeLedger: FeeLedger;
}

const ON_PERIOD = { field: "period" };

/** A fee against its accrual. It only warns: the agreement lets a fee go while a valuation is still to come. */
export const checkFeeAmount: Check<FeeFacts & DebtFacts> = (facts) => {
  const { instruction, terms, feeLedger } = facts;
  const { content } = instruction;
  // A top-up is measured against what is still owed, by the debt's own check.
  if (!isFeeType(content.type) || (content.topUpOf && paymentsAhead(facts).length > 0)) return [];
  const { pass, warning } = findings("feeAmount", terms.clauses.fees);
  const period = feeMonthPaidBy(facts);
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
