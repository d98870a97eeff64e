import type { Currency } from "@/lib/domain/platform/money/currency";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";

/** One movement as the bank reports it. */
export interface BankLine {
  date: string;
  /** HH:MM */
  time: string | null;
  /** Debits are negative. */
  amount: bigint;
  /** The account's balance after it. */
  balance: bigint | null;
  reference: string | null;
  counterparty: string | null;
  counterpartyAccount: string | null;
  memo: string | null;
  /** The payer's own id for the payment. */
  endToEndId?: string | null;
  /** The bank says that it undoes an earlier line. Null where that was not recorded. */
  reversal?: boolean | null;
  /** Where the statement comes in pages. */
  page?: number | null;
  /** The amount and reference of an entry that books several payments at once. */
  batchTotal?: bigint | null;
  batchReference?: string | null;
  /** Which of that entry's payments this is, from 1. None where the bank does not list them: the line is then all of them. */
  batchPart?: number | null;
}

/** The words of a text that may be an instruction's number or id, in upper case. */
export const wordsOf = (text: string): string[] =>
  toHalfWidth(text)
    .toUpperCase()
    .match(/[\w-]+/g) ?? [];

export const isWireId = (word: string): boolean => /^[\dA-F]{32}$/i.test(word);

/** The words of its memo that have the form of the end-to-end ids that Hufu gives. */
export const wireIdsIn = ({ memo }: BankLine): string[] => wordsOf(memo ?? "").filter(isWireId);

/** The bank's record of one account, whatever form it came in. */
export interface BankStatement {
  currency: Currency;
  /** The account that it says it is of. */
  accountNumber?: string | null;
  /** Oldest first. */
  entries: BankLine[];
  /** The balance at the end of each day for which it gives one. */
  closings: Record<string, bigint>;
  /** Which pages it is, of a statement that comes in several. */
  pages?: number[];
}

const MAX_PAGES_NAMED = 20;

/** The first of the pages that are absent, up to the highest that is there. */
export function missingPages(pages: number[]): number[] {
  const [present, last] = [new Set(pages), pages.reduce((highest, page) => Math.max(highest, page), 0)];
  const missing: number[] = [];
  for (let page = 1; page < last && missing.length < MAX_PAGES_NAMED; page++)
    if (!present.has(page)) missing.push(page);
  return missing;
}

/** The first line whose balance does not follow from those before it, and what it should have been. */
function firstBreak<Line extends BankLine>(lines: Line[]): { line: Line; expected: bigint; count: number } | null {
  let first: { line: Line; expected: bigint; count: number } | null = null;
  let running: bigint | null = null;
  for (const line of lines) {
    const expected: bigint | null = running === null ? null : running + line.amount;
    if (expected !== null && line.balance !== null && line.balance !== expected) {
      first ??= { line, expected, count: 0 };
      first.count++;
    }
    running = line.balance ?? expected;
  }
  return first;
}

function isInOrder(lines: BankLine[], momentOf: (line: BankLine) => string): boolean {
  return lines.every((line, index) => momentOf(lines[index - 1] ?? line) <= momentOf(line));
}

function closingsOf(lines: BankLine[]): Record<string, bigint> {
  const closings: Record<string, bigint> = {};
  let running: bigint | null = null;
  for (const { date, amount, balance } of lines) {
    running = balance ?? (running === null ? null : running + amount);
    if (running !== null) closings[date] = running;
  }
  return closings;
}

type RunningBalance<Line> =
  { ok: true; entries: Line[]; closings: Record<string, bigint> } | { ok: false; line: Line; expected: bigint };

/**
 * Checks the running balance, and puts the lines oldest first. Banks list them either way, so both are tried; where
 * both add up and neither dates nor times decide, the day's closing balance is left unknown.
 */
export function checkRunningBalance<Line extends BankLine>(lines: Line[]): RunningBalance<Line> {
  const readings = [lines, lines.toReversed()].map((entries) => ({ entries, broken: firstBreak(entries) }));
  const sound = readings.filter(({ broken }) => !broken).map(({ entries }) => entries);
  if (sound.length === 0) {
    const [nearest] = readings.flatMap(({ broken }) => broken ?? []).sort((a, b) => a.count - b.count);
    if (nearest) return { ok: false, line: nearest.line, expected: nearest.expected };
  }
  const byDate = sound.filter((entries) => isInOrder(entries, ({ date }) => date));
  const byTime = byDate.filter((entries) => isInOrder(entries, ({ date, time }) => date + (time ?? "")));
  const [entries, other] = byTime.length > 0 ? byTime : byDate;
  if (!entries) return { ok: true, entries: sound[0] ?? lines, closings: {} };
  const otherClosings = closingsOf(other ?? entries);
  const agreed = Object.entries(closingsOf(entries)).filter(([date, closing]) => otherClosings[date] === closing);
  return { ok: true, entries, closings: Object.fromEntries(agreed) };
}
