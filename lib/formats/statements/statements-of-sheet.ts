import { mayBeAccount } from "@/lib/domain/cash/statements/of-account";
import { accountInName, type KnownAccount, placeStatement } from "@/lib/domain/cash/statements/place-statement";
import type { BankStatement } from "@/lib/domain/cash/statements/statement";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { Layout, Table, TableError, TableNote } from "@/lib/formats/tables";
import type { Header } from "@/lib/formats/tables/find-header";
import type { Corrections } from "@/lib/formats/tables/read-table";
import { isListOfBalances, listedBalances, statedBalance } from "./balances-alone";
import { splitTable } from "./split-table";
import { checkStated, currencyStated, statedAs } from "./stated-around";
import { accountStated, missingColumns, statementOfTable } from "./statement-of-table";
import type { DirectionQuestion, ReadStatement } from "./statement-reading";
import { accountOf, type StatementRow } from "./statement-row";

type Rows = Table<StatementRow>;

/** What a file holds of one account. One that could not be placed has only its errors. */
export interface Part {
  account?: KnownAccount;
  statement?: BankStatement;
  errors: TableError[];
  notes?: TableNote[];
  questions?: DirectionQuestion[];
  /** What was answered to those. */
  directions?: string;
}

export interface SheetContext extends Corrections {
  accounts: KnownAccount[];
  /** The sheet's and the file's, in which an account's number may stand. */
  names: string[];
  /** Gives the answers to the next so many questions of the upload. */
  takeAnswers(count: number): string | undefined;
}

function numberIn(table: Rows, accounts: KnownAccount[]): string | null {
  // Above a table, a card's number may stand before the account's.
  const above = statedAs(table.stated, "account").flatMap(({ cell }) => accountOf(cell, true) ?? []);
  const known = above.find((stated) => accounts.some(({ number }) => mayBeAccount(stated, number)));
  return accountStated(table, known);
}

function currencyIn({ layout, rows: [first], stated }: Rows): Currency | undefined {
  if (first && (layout.mapping.includes("currency") || first.currency !== "CNY")) return first.currency;
  return statedAs(stated, "currency").map(currencyStated).find(Boolean) ?? undefined;
}

function readAs(table: Rows, account: KnownAccount, isList: boolean, context: SheetContext): Omit<Part, "account"> {
  const { number, currency, closings: earlier } = account;
  const errors = table.errors.filter(({ code }) => code !== "TABLE_NO_ROWS");
  if (errors.length === 0 && (isList || table.rows.length === 0)) {
    const closings = isList ? listedBalances(table) : statedBalance(table, currency);
    if (closings) return { statement: { currency, entries: [], closings }, errors };
    return { errors: [{ line: table.layout.line, column: "", code: "STATEMENT_BALANCE_UNCLEAR" }] };
  }
  const read = (directions?: string): ReadStatement =>
    statementOfTable({ ...table, notes: [] }, { usual: currency, number, closings: earlier, directions });
  const unanswered = read();
  const directions = unanswered.questions?.length ? context.takeAnswers(unanswered.questions.length) : undefined;
  return directions ? { ...read(directions), directions } : unanswered;
}

/** A whole table's stated sums and counts show that no account's lines are missing from it. */
function wrongTotals(whole: Rows, statedOfAll: Rows["stated"], parts: Part[]): TableError[] {
  const statements = parts.flatMap(({ statement, errors }) => (statement && errors.length === 0 ? statement : []));
  const [currency, other] = new Set(statements.map((statement) => statement.currency));
  if (!currency || other || statements.length < parts.length) return [];
  const noughts = whole.rows.filter(({ figure, side }) => figure === 0n && side).map(() => ({ amount: 0n }));
  const [sample] = statements.flatMap(({ entries }) => entries);
  if (!sample) return [];
  const lines = [...statements.flatMap(({ entries }) => entries), ...noughts].map((line) => ({
    ...{ ...sample, ...line },
    ...{ side: null, isMovement: true },
  }));
  const scale = whole.layout.scales.find(Boolean) ?? 0;
  return checkStated(statedOfAll, lines, currency, scale).filter(({ column }) => !column.includes("累计"));
}

/** The statements on one sheet, each with the account that its number names. */
export async function statementsOfSheet(
  header: Header,
  context: SheetContext,
): Promise<{ layout: Layout; notes: TableNote[]; parts: Part[] }> {
  const { accounts, names, kept } = context;
  const { whole, shares, errors, statedOfAll } = await splitTable(header, { kept });
  const { layout, notes } = whole;
  const isList = isListOfBalances(whole);
  const faults = isList ? errors : [...missingColumns(layout), ...errors];
  if (faults.length > 0) return { layout, notes, parts: [{ errors: faults }] };

  const parts: Part[] = [];
  for (const { line, tableIn } of shares) {
    const table = await tableIn("CNY");
    const stated = numberIn(table, accounts);
    const number = stated ?? names.map((name) => accountInName(accounts, name)).find(Boolean);
    const placed = placeStatement(accounts, number, currencyIn(table));
    if (!placed.ok) {
      parts.push({ errors: [{ line, column: "", code: placed.code, params: placed.params }] });
      continue;
    }
    const account = placed.value;
    const read = readAs(await tableIn(account.currency), account, isList, context);
    const params = { account: `${account.fundCode} ${account.number}` };
    const code = !stated ? "STATEMENT_PLACED_BY_NAME" : stated.includes("*") && "STATEMENT_PLACED_BY_MASK";
    // An account without movements has a line with its balance alone, and that needs no remark.
    const remarks = read.statement?.entries.length ? (read.notes ?? []) : [];
    parts.push({ ...read, account, notes: code ? [{ line, column: "", code, params }, ...remarks] : remarks });
  }
  const wrong = wrongTotals(whole, statedOfAll, parts);
  // The questions stay, since a wrong answer may be why.
  const refused = parts.map(({ questions }, index) => ({ questions, errors: index === 0 ? wrong : [] }));
  return { layout, notes, parts: wrong.length > 0 ? refused : parts };
}
