import { formatAmount } from "@/lib/domain/money/money";
import { refusal } from "@/lib/domain/refusal";
import type { BankLine } from "@/lib/domain/statements/statement";
import type { ReadStatement } from "@/lib/formats/statements/statement-of-table";
import type { TableError } from "@/lib/formats/tables";
import { type CamtEntry, type CamtStatement, readStatements } from "./read-statements";

const upTo = (length: number, text: string | undefined): string | null => text?.slice(0, length).toWellFormed() || null;
const totalOf = (entries: CamtEntry[]): bigint => entries.reduce((sum, { amount }) => sum + amount, 0n);

function lineOf({ date, amount, reference, endToEndId, counterparty, counterpartyAccount, memo }: CamtEntry): BankLine {
  return {
    ...{ date, time: null, amount, balance: null },
    reference: upTo(64, reference),
    counterparty: upTo(200, counterparty),
    counterpartyAccount: upTo(40, counterpartyAccount),
    // Matching looks here for the end-to-end id, which names the instruction.
    memo: [upTo(460, memo), upTo(35, endToEndId)].filter(Boolean).join(" · ") || null,
  };
}

function imbalanceOf({ opening, closing, entries, currency }: CamtStatement): TableError[] {
  const expected = (opening?.amount ?? 0n) + totalOf(entries);
  if (!opening || !closing || expected === closing.amount) return [];
  const params = { stated: formatAmount(closing.amount, currency), expected: formatAmount(expected, currency) };
  return [{ line: closing.line, column: "Bal", code: "BALANCE_BROKEN", params }];
}

/** Each day's closing balance, worked back from the last. */
function closingsOf({ closing, entries }: CamtStatement): [date: string, balance: bigint][] {
  if (!closing) return [];
  const days = new Set([...entries.map(({ date }) => date).filter((date) => date < closing.date), closing.date]);
  const after = (day: string): CamtEntry[] => entries.filter(({ date }) => date > day && date <= closing.date);
  return [...days].map((day) => [day, closing.amount - totalOf(after(day))]);
}

/** A camt.053 as one account's statement. Banks add their customer's idle accounts to the file, and those are passed over. */
export function statementOfCamt(bytes: Uint8Array): ReadStatement {
  const statements = readStatements(bytes);
  const first = statements.find(({ entries }) => entries.length > 0) ?? statements[0];
  if (!first) throw refusal("ISO_MISSING", { line: 1, element: "Stmt" });
  const { account, currency } = first;
  const own = statements.filter((each) => each.account === account && each.currency === currency);
  const stranger = statements.find((each) => !own.includes(each) && each.entries.length > 0);
  const errors = stranger
    ? [{ line: stranger.line, column: "Acct", code: "STATEMENT_MIXED" }]
    : own.flatMap(imbalanceOf);
  const sound = errors.length === 0 ? own : [];
  const entries = sound.flatMap((each) => each.entries).filter(({ amount }) => amount !== 0n);
  return {
    statement: {
      currency,
      accountNumber: account ?? null,
      entries: entries.map(lineOf).toSorted((a, b) => a.date.localeCompare(b.date)),
      closings: Object.fromEntries(sound.flatMap(closingsOf)),
    },
    errors,
  };
}
