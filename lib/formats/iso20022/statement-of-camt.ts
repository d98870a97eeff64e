import { type BankLine, missingPages } from "@/lib/domain/cash/statements/statement";
import { groupBy } from "@/lib/domain/platform/group-by";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import type { ReadStatement } from "@/lib/formats/statements/statement-reading";
import type { TableError } from "@/lib/formats/tables";
import { type CamtEntry, type CamtPayment, type CamtStatement, readStatements } from "./read-statements";

const upTo = (length: number, text: string | undefined): string | null => text?.slice(0, length).toWellFormed() || null;
const totalOf = (entries: CamtEntry[]): bigint => entries.reduce((sum, { amount }) => sum + amount, 0n);

/** A batch becomes a line for each of its payments, since the books have an entry for each. */
function linesOf(entry: CamtEntry, page: number | undefined): BankLine[] {
  const lineOf = ({
    amount,
    reference,
    endToEndId,
    counterparty,
    counterpartyAccount,
    memo,
  }: CamtPayment): BankLine => ({
    ...{ date: entry.date, time: null, amount, balance: null, reversal: entry.reversal, page },
    reference: upTo(64, reference ?? entry.reference),
    endToEndId: upTo(35, endToEndId),
    counterparty: upTo(200, counterparty),
    counterpartyAccount: upTo(40, counterpartyAccount),
    memo: [upTo(460, memo), upTo(35, endToEndId)].filter(Boolean).join(" · ") || null,
  });
  if (!entry.batch) return [lineOf(entry)];
  const batch = { batchTotal: entry.amount, batchReference: upTo(64, entry.reference) };
  if (entry.batch.length === 0) return [{ ...lineOf(entry), ...batch }];
  return entry.batch.map((payment, index) => ({ ...lineOf(payment), ...batch, batchPart: index + 1 }));
}

/** A statement, or what a file holds of one that comes in pages. */
type Report = [CamtStatement, ...CamtStatement[]];

const numberOf = ({ page }: CamtStatement): number => page?.number ?? 1;
const lastOf = (report: Report): CamtStatement => report.at(-1) ?? report[0];
const isFinished = (report: Report): boolean => lastOf(report).page?.isLast ?? true;
const isWhole = (report: Report): boolean => numberOf(report[0]) === 1 && isFinished(report);

/** Pages may come in any order. Where a number comes twice the file holds several statements, each in its own order. */
function reportsOf(statements: CamtStatement[]): Report[] {
  const isOne = groupBy(statements, numberOf).size === statements.length;
  const reports: Report[] = [];
  for (const statement of isOne ? statements.toSorted((a, b) => numberOf(a) - numberOf(b)) : statements) {
    const open = reports.at(-1);
    if (open && !isFinished(open) && numberOf(statement) > numberOf(lastOf(open))) open.push(statement);
    else reports.push([statement]);
  }
  return reports;
}

function imbalanceOf({ opening, closing, entries, currency }: CamtStatement): TableError[] {
  const expected = (opening?.amount ?? 0n) + totalOf(entries);
  if (!opening || !closing || expected === closing.amount) return [];
  const params = { stated: formatAmount(closing.amount, currency), expected: formatAmount(expected, currency) };
  return [{ line: closing.line, column: "Bal", code: "BALANCE_BROKEN", params }];
}

const joined = (report: Report): CamtStatement => ({
  ...report[0],
  closing: lastOf(report).closing,
  entries: report.flatMap(({ entries }) => entries),
});

function faultsOf(report: Report): TableError[] {
  const gap = missingPages(report.map(numberOf)).filter((page) => page > numberOf(report[0]));
  if (gap.length > 0) {
    const params = { pages: gap.join(", ") };
    return [{ line: lastOf(report).line, column: "PgNb", code: "STATEMENT_PAGE_MISSING", params }];
  }
  if (isWhole(report)) return imbalanceOf(joined(report));
  // Some banks repeat the whole statement's two balances on every page, and those say nothing of one page.
  return report.filter(({ opening, closing }) => opening?.isInterim || closing?.isInterim).flatMap(imbalanceOf);
}

/** Each day's closing balance, worked back from the last. A page that is not the last closes no day. */
function closingsOf(report: Report): [date: string, balance: bigint][] {
  const { closing, entries } = joined(report);
  if (!closing || closing.isInterim || !isFinished(report)) return [];
  const earlier = isWhole(report) ? entries.map(({ date }) => date).filter((date) => date < closing.date) : [];
  const after = (day: string): CamtEntry[] => entries.filter(({ date }) => date > day && date <= closing.date);
  return [...new Set([...earlier, closing.date])].map((day) => [day, closing.amount - totalOf(after(day))]);
}

/**
 * A camt.053 as one account's statement: that of the `wanted` account if the file has it, or else of its first account
 * with entries. Banks put all of a customer's accounts in one file.
 */
export function statementOfCamt(bytes: Uint8Array, wanted?: { number: string; currency: string }): ReadStatement {
  const statements = readStatements(bytes);
  const isWanted = ({ account, currency }: CamtStatement): boolean =>
    currency === wanted?.currency && compactIdentifier(account ?? "") === compactIdentifier(wanted.number);
  const first = statements.find(isWanted) ?? statements.find(({ entries }) => entries.length > 0) ?? statements[0];
  if (!first) throw refusal("ISO_MISSING", { line: 1, element: "Stmt" });
  const { account, currency } = first;
  const own = statements.filter((each) => each.account === account && each.currency === currency);
  const others = statements.filter((each) => !own.includes(each) && each.entries.length > 0);
  const otherAccounts = [...new Set(others.map((each) => `${each.account ?? ""} ${each.currency}`.trim()))];
  return { ...statementOfAccount(first, own), otherAccounts };
}

/** The statement of each account in a camt.053, with the line on which it begins. */
export function statementsOfCamt(bytes: Uint8Array): (ReadStatement & { line: number })[] {
  const accounts = groupBy(readStatements(bytes), ({ account, currency }) => `${account} ${currency}`);
  return [...accounts.values()].flatMap((own) =>
    own[0] ? { ...statementOfAccount(own[0], own), line: own[0].line } : [],
  );
}

function statementOfAccount({ account, currency }: CamtStatement, own: CamtStatement[]): ReadStatement {
  const reports = reportsOf(own);
  const errors = reports.flatMap(faultsOf);
  const sound = errors.length === 0 ? reports : [];
  const isPaged = ({ page }: CamtStatement): boolean => page !== undefined && (page.number > 1 || !page.isLast);
  const lines = sound
    .flat()
    .flatMap((each) => each.entries.flatMap((entry) => linesOf(entry, isPaged(each) ? numberOf(each) : undefined)));
  return {
    statement: {
      currency,
      accountNumber: account ?? null,
      entries: lines.filter(({ amount }) => amount !== 0n).toSorted((a, b) => a.date.localeCompare(b.date)),
      closings: Object.fromEntries(sound.flatMap(closingsOf)),
      pages: [...new Set(sound.flat().filter(isPaged).map(numberOf))],
    },
    errors,
  };
}
