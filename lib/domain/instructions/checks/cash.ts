import { availableIn } from "@/lib/domain/cash/position";
import { minorOf } from "@/lib/domain/instructions/content";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { type Check, findings } from "./check";

/** Only a warning until release: morning instructions often rely on afternoon receipts. */
export const checkCash: Check = ({ instruction: { content }, accounts, terms }, stage) => {
  const { pass, warning, failure } = findings("cash", terms.clauses.cash);
  const { currency } = content;
  const account = accounts.find((candidate) => candidate.currency === currency);
  if (!account) return [failure("NO_ACCOUNT", { currency }, { field: "currency" })];
  const left = availableIn(account) - minorOf(content);
  const available = formatAmount(availableIn(account), currency);
  if (left >= 0n) return [pass("CASH_SUFFICIENT", { available, left: formatAmount(left, currency) })];
  const evidence = { available, shortfall: formatAmount(-left, currency) };
  return [stage === "release" ? failure("INSUFFICIENT_FUNDS", evidence) : warning("SHORT_OF_FUNDS", evidence)];
};
