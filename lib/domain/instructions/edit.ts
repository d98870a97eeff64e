import type { Currency } from "@/lib/domain/platform/money/currency";
import { parse } from "@/lib/domain/platform/parse";
import { invalid } from "@/lib/domain/platform/refusal";
import { withoutInvisibles } from "@/lib/domain/platform/typed-text";
import type { FundAccount } from "./checks/check";
import { buildContent, inputOf, type InstructionContent, type Payer } from "./content";
import { withFeeMonth } from "./debts/fee-months";
import { instructionInputSchema } from "./input";

const FIXED_FIELDS = ["id", "number", "fundCode", "replaces"] as const;

export function payerFor(accounts: readonly FundAccount[], currency: Currency): Payer {
  const account = accounts.find((candidate) => candidate.currency === currency);
  if (!account) throw invalid({ field: "currency", code: "NO_ACCOUNT", params: { currency } });
  return {
    name: withoutInvisibles(account.name),
    account: account.number,
    bankName: withoutInvisibles(account.bankName),
  };
}

/** A draft with some of its fields replaced. Capitals follow a new amount unless they are given too. */
export function editedContent(
  content: InstructionContent,
  changes: Record<string, unknown>,
  accounts: readonly FundAccount[],
): InstructionContent {
  const stale = "amount" in changes || "currency" in changes ? { amountInWords: undefined } : {};
  const input = parse(instructionInputSchema, { ...inputOf(content), ...stale, ...changes });
  // An older draft's number may hold invisible characters, which parsing has just dropped.
  const moved = FIXED_FIELDS.find(
    (field) => input[field] !== undefined && input[field] !== withoutInvisibles(content[field] ?? "").trim(),
  );
  if (moved) throw invalid({ field: moved, code: "CANNOT_CHANGE" });
  const { installation, id, number, fundCode, replaces } = content;
  const payer = payerFor(accounts, input.currency);
  return { ...buildContent(withFeeMonth(input), { installation, id, number, fundCode, payer }), replaces };
}
