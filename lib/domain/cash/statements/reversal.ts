import { NEAR_DAYS } from "@/lib/domain/cash/expected";
import { realReference } from "@/lib/domain/platform/banks/reference";
import { groupBy } from "@/lib/domain/platform/group-by";
import { daysBetween } from "@/lib/domain/platform/time";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import { type BankLine, wireIdsIn } from "./statement";

/** `reversal` undoes another line, and `reversed` is that line. Where it may be one of several, each is `maybeReversed`. */
export type Undoing = "reversal" | "reversed" | "maybeReversed";

type Line = BankLine & { id: string };

/** A table has no flag for it, so the bank says it in words. A payment that comes back (退汇) was made, and is not one. */
const SAYS_REVERSAL = /冲正|冲[账帐销]|抹[账帐]|红冲|\breversal\b/i;

const idOf = (line: Line): string => compactIdentifier(line.endToEndId ?? wireIdsIn(line)[0] ?? "");
const referenceOf = (line: Line): string => compactIdentifier(realReference(line.reference) ?? "");
const accountOf = ({ counterpartyAccount }: Line): string =>
  counterpartyAccount?.includes("*") ? "" : compactIdentifier(counterpartyAccount ?? "");

/** A line stored without the flag is taken for a reversal if it is a credit under a payment's end-to-end id. */
const isReversal = (line: Line): boolean =>
  line.reversal ?? (SAYS_REVERSAL.test(line.memo ?? "") || (line.amount > 0n && wireIdsIn(line).length > 0));

export const saysReversal = (memo: string | null): boolean => SAYS_REVERSAL.test(memo ?? "");

function mayUndo(reversal: Line, line: Line): boolean {
  const days = daysBetween(line.date, reversal.date);
  const differs = (mark: (of: Line) => string): boolean =>
    !!mark(line) && !!mark(reversal) && mark(line) !== mark(reversal);
  if (days < 0 || differs(idOf)) return false;
  return (idOf(line) !== "" && idOf(line) === idOf(reversal)) || (days <= NEAR_DAYS && !differs(accountOf));
}

/** By line id, for an account's lines oldest first, whether or not they have been dealt with. */
export function undoingsAmong(lines: Line[]): Map<string, Undoing> {
  const undoings = new Map<string, Undoing>();
  const others = lines.filter((line) => !isReversal(line));
  const byAmount = groupBy(others, ({ amount }) => amount);
  const byBatch = groupBy(others, ({ batchTotal }) => batchTotal);
  for (const reversal of lines.filter(isReversal)) {
    const open = (some: Line[] = []): Line[] =>
      some.filter((line) => undoings.get(line.id) !== "reversed" && mayUndo(reversal, line));
    const singles = open(byAmount.get(-reversal.amount));
    const parts = open(byBatch.get(-reversal.amount)).filter(({ batchPart }) => batchPart);
    const sharing = (mark: (of: Line) => string): Line[] =>
      singles.filter((line) => mark(line) !== "" && mark(line) === mark(reversal));
    // Debits under one id are tries at one payment, so it does not matter which is undone.
    const [named] = sharing(referenceOf).length === 1 ? sharing(referenceOf) : sharing(idOf);
    const undone = named ? [named] : [...singles, ...parts];
    const isCertain = undone.length === 1 || undone.reduce((sum, { amount }) => sum + amount, 0n) === -reversal.amount;
    for (const { id } of undone) undoings.set(id, isCertain ? "reversed" : "maybeReversed");
    if (undone.length > 0 || reversal.reversal) undoings.set(reversal.id, "reversal");
  }
  return undoings;
}
