import { saysReversal } from "@/lib/domain/cash/statements/reversal";
import { type BankLine, type BankStatement, checkRunningBalance } from "@/lib/domain/cash/statements/statement";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";
import { type Layout, readCurrency, type Table, type TableError } from "@/lib/formats/tables";
import type { StatementColumn } from "./statement-columns";
import { dateColumnOf, type StatementRow } from "./statement-row";

export interface ReadStatement {
  /** Without entries unless `errors` is empty: part of a statement would only mislead. */
  statement: BankStatement;
  /** Those with entries in the same file, which were passed over. */
  otherAccounts?: string[];
  errors: TableError[];
}

const preambleOf = ({ preamble }: Layout): string => toHalfWidth(preamble.join("\n"));

/** The currency that the lines above the table name, as in 币种：美元. */
export function statedCurrency(layout: Layout): Currency | undefined {
  const name = /(?:币种|币别|currency)\s*[: ]\s*([A-Z]{3}|\p{Script=Han}+)/iu.exec(preambleOf(layout))?.[1];
  const read = readCurrency(name ?? "", { text: "", scale: 0 });
  return read.ok ? read.value : undefined;
}

const statedAccount = (layout: Layout): string | undefined =>
  /(?<!对方)[账帐]号\s*[: ]\s*'?(\d{4}(?: \d{4}){2,}(?: \d{1,3})?|\d[\d-]{5,}\d)(?![\d*.-])/.exec(
    preambleOf(layout),
  )?.[1];

function missingColumns({ mapping, line }: Layout): TableError[] {
  const has = (key: StatementColumn): boolean => mapping.includes(key);
  const hasAmounts = has("amount") || (has("debit") && has("credit"));
  return [
    ...(has(dateColumnOf(has)) ? [] : [{ line, column: "", code: "STATEMENT_NO_DATES" }]),
    ...(hasAmounts ? [] : [{ line, column: "", code: "STATEMENT_NO_AMOUNTS" }]),
  ];
}

/** One fault for a cell: an amount that cannot be read is not also missing. */
function withoutEchoes(errors: TableError[]): TableError[] {
  const isMoney = ({ field }: TableError): boolean => ["debit", "credit", "amount", "balance"].includes(field ?? "");
  const unread = new Set(errors.filter((error) => isMoney(error) && error.code !== "REQUIRED").map(({ line }) => line));
  return errors.filter((error) => !(error.code === "REQUIRED" && isMoney(error) && unread.has(error.line)));
}

function bankLineOf(row: StatementRow & BankLine): BankLine {
  const { date, time, amount, balance, reference, counterparty, counterpartyAccount, memo } = row;
  const reversal = (row.minusDebit && amount > 0n) || saysReversal(memo);
  return { date, time, amount, balance, reference, counterparty, counterpartyAccount, memo, reversal };
}

/** Rows that only state a balance, such as 期初余额, take part in the check under their neighbour's date. */
function dated(rows: StatementRow[]): (StatementRow & BankLine)[] {
  let date = rows.find((row) => row.date)?.date;
  return rows.flatMap((row) => ((date = row.date ?? date) ? [{ ...row, date }] : []));
}

export function statementOfTable({ layout, rows, ...table }: Table<StatementRow>, usual: Currency): ReadStatement {
  const currency = rows[0]?.currency ?? usual;
  const accountNumber = rows.find(({ account }) => account)?.account ?? statedAccount(layout) ?? null;
  const refused = (...errors: TableError[]): ReadStatement => ({
    statement: { currency, accountNumber, entries: [], closings: {} },
    errors,
  });
  const at = (line: number, field: StatementColumn): Omit<TableError, "code"> => ({
    line,
    field,
    column: layout.headings[layout.mapping.indexOf(field)] ?? "",
  });

  const missing = missingColumns(layout);
  if (missing.length > 0) return refused(...missing);
  if (table.errors.length > 0) return { ...refused(), errors: withoutEchoes(table.errors) };
  const stranger = rows.find((row) => row.currency !== currency || (row.account ?? accountNumber) !== accountNumber);
  if (stranger) {
    const field = stranger.currency === currency ? "account" : "currency";
    return refused({ ...at(stranger.line, field), code: "STATEMENT_MIXED" });
  }

  // A minus on every debit only repeats the column's name. On some alone it undoes a debit, if the balance bears that out.
  const undoes = rows.some(({ amount, minusDebit }) => amount < 0n && !minusDebit);
  const unproven = undoes && rows.find(({ minusDebit, balance }) => minusDebit && balance === null);
  if (unproven) return refused({ ...at(unproven.line, "debit"), code: "SIGN_UNCLEAR" });
  const asWritten = dated(rows);
  const asUndoing = asWritten.map((row) => (row.minusDebit ? { ...row, amount: -row.amount } : row));
  const [likelier, other] = undoes ? [asUndoing, asWritten] : [asWritten, asUndoing];
  const first = checkRunningBalance(likelier);
  const checked = first.ok ? first : checkRunningBalance(other);
  if (checked.ok) {
    const entries = checked.entries.filter(({ amount }) => amount !== 0n).map(bankLineOf);
    return { statement: { currency, accountNumber, entries, closings: checked.closings }, errors: [] };
  }
  const { line, expected } = first.ok ? checked : first;
  const params = { stated: formatAmount(line.balance ?? 0n, currency), expected: formatAmount(expected, currency) };
  return refused({ ...at(line.line, "balance"), code: "BALANCE_BROKEN", params });
}
