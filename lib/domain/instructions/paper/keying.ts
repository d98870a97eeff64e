import type { InstructionInput } from "@/lib/domain/instructions/input";
import { parseAccountNumber } from "@/lib/domain/platform/banks/account";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { parseAmount } from "@/lib/domain/platform/money/money";
import { fieldValue } from "@/lib/domain/platform/refusal";
import { type KeyedField, type Note, notesOf } from "./paper";

/** Across all who try. More would let the first keying be found by guessing. */
export const MAX_TRIES = 3;

export const triesLeft = (notes: readonly Note[]): number => MAX_TRIES - notesOf(notes, "keying").length;

export const keyedAmount = (typed: string, currency: Currency): bigint =>
  fieldValue("amount", parseAmount(typed, currency));

/** Compared by value, so that spaces and separators do not count. What cannot be read is refused, and costs no try. */
export function differences(
  first: Pick<InstructionInput, "amount" | "currency" | "payee">,
  second: Record<KeyedField, string>,
): KeyedField[] {
  const same = {
    amount: keyedAmount(second.amount, first.currency) === keyedAmount(first.amount, first.currency),
    account: fieldValue("account", parseAccountNumber(second.account)) === first.payee.account,
  };
  return (["amount", "account"] as const).filter((field) => !same[field]);
}
