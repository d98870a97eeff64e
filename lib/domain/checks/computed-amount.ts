import { minorOf } from "@/lib/domain/instructions/content";
import { formatAmount } from "@/lib/domain/money/money";
import { type Check, findings } from "./check";

export interface ComputedFacts {
  /** The net settlement or dividend that the instruction pays, if there is one. Amounts are minor units. */
  computed: {
    date: string;
    /** Negative when the fund pays. */
    net: string;
    /** Its other live instructions that were sent before this one, or are already released. */
    ahead: { id: string; amount: string }[];
  } | null;
}

/** A difference is for people to judge, since the figures may be revised after sending. Paying again is not. */
export const checkComputedAmount: Check<ComputedFacts> = ({ instruction: { content }, computed, terms }) => {
  const { type, currency } = content;
  const clause = type === "DIVIDEND" ? terms.clauses.dividends : terms.clauses.settlement;
  const { pass, warning, failure } = findings("computedAmount", clause);
  if (!computed) return type === "DIVIDEND" ? [warning("NO_DIVIDEND_PLAN", {}, { field: "payDate" })] : [];

  const { date, ahead } = computed;
  const owed = -BigInt(computed.net);
  const left = ahead.reduce((rest, { amount }) => rest - BigInt(amount), owed);
  const about = { field: "amount", instructionId: ahead[0]?.id };
  if (owed <= 0n) return [warning("NOTHING_PAYABLE", { date }, about)];
  if (left <= 0n) return [failure("ALREADY_INSTRUCTED", { type, date, amount: formatAmount(owed, currency) }, about)];
  const evidence = { type, date, amount: formatAmount(left, currency), others: ahead.length };
  return [
    left === minorOf(content)
      ? pass("AMOUNT_AS_COMPUTED", evidence)
      : warning("AMOUNT_NOT_AS_COMPUTED", evidence, about),
  ];
};
