import { minorOf } from "@/lib/domain/instructions/content";
import { type DebtFacts, paymentsAhead, totalOf } from "@/lib/domain/instructions/debts/debt";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { type Check, findings } from "./check";

export interface ComputedFacts {
  /** The net settlement or dividend that the instruction pays, if there is one. Amounts are minor units. */
  computed: {
    date: string;
    /** Negative when the fund pays. */
    net: string;
  } | null;
}

/** A difference is for people to judge, since the figures may be revised after sending. */
export const checkComputedAmount: Check<ComputedFacts & DebtFacts> = (facts) => {
  const { instruction, computed, terms } = facts;
  const { content } = instruction;
  const { type, currency } = content;
  const clause = type === "DIVIDEND" ? terms.clauses.dividends : terms.clauses.settlement;
  const { pass, warning } = findings("computedAmount", clause);
  if (!computed) return type === "DIVIDEND" ? [warning("NO_DIVIDEND_PLAN", {}, { field: "payDate" })] : [];

  const { date } = computed;
  const ahead = paymentsAhead(facts);
  const owed = -BigInt(computed.net);
  const left = owed - totalOf(ahead);
  const about = { field: "amount", instructionId: ahead[0]?.id };
  if (owed <= 0n) return [warning("NOTHING_PAYABLE", { date }, about)];
  // More than is left is the debt's own failure.
  if (ahead.length > 0 && minorOf(content) > left) return [];
  const evidence = { type, date, amount: formatAmount(left, currency), others: ahead.length };
  return [
    left === minorOf(content)
      ? pass("AMOUNT_AS_COMPUTED", evidence)
      : warning("AMOUNT_NOT_AS_COMPUTED", evidence, about),
  ];
};
