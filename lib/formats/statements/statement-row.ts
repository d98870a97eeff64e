import type { BankLine } from "@/lib/domain/cash/statements/statement";
import { realReference } from "@/lib/domain/platform/banks/reference";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { Parsed } from "@/lib/domain/platform/refusal";
import { optionalText } from "@/lib/domain/platform/text";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import {
  amountIn,
  type Cell,
  choiceOf,
  readCurrency,
  readDate,
  readIdentifier,
  readMoment,
  readText,
  type TableRow,
} from "@/lib/formats/tables";
import type { StatementColumn } from "./statement-columns";

export interface StatementRow extends Omit<BankLine, "date"> {
  line: number;
  /** A row that only states a balance has an amount of 0, and may have no date. */
  date: string | null;
  currency: Currency;
  account: string | null;
  /** Its amount stood in the debit column with a minus, and has been read as money out. */
  minusDebit: boolean;
}

type Row = TableRow<StatementColumn>;

const SIGNED = { allowZero: true, allowNegative: true };

/** As the bank sees it: 借 takes money out of the account. */
const readDirection = choiceOf({
  out: ["借", "借方", "借记", "支", "付", "出", "支出", "转出", "付款", "出账", "往账", "D", "DR", "DBIT", "debit"],
  in: ["贷", "贷方", "贷记", "收", "入", "收入", "转入", "收款", "入账", "来账", "C", "CR", "CRDT", "credit"],
});

const within =
  (max: number, read: (cell: Cell) => Parsed<string> = readText) =>
  (cell: Cell): Parsed<string> => {
    const text = read(cell);
    if (!text.ok) return text;
    if (text.value.length > max) return { ok: false, code: "TOO_LONG", params: { max } };
    return optionalText(max).safeParse(text.value).success ? text : { ok: false, code: "UNPRINTABLE" };
  };

/** An account here only helps to match, so one that a spreadsheet has rounded is left out, not refused. */
function accountIn(row: Row, key: "account" | "counterpartyAccount"): string | null {
  const cell = row.cell(key);
  const read = typeof cell === "string" ? readIdentifier(cell) : null;
  const account = read?.ok ? compactIdentifier(read.value) : "";
  return /^[\dA-Z]{5,40}$/.test(account) ? account : null;
}

/** Null where the row states no amount, and undefined where it has been refused. */
function amountOf(row: Row, currency: Currency): Pick<StatementRow, "amount" | "minusDebit"> | null | undefined {
  const read = (key: StatementColumn): bigint | undefined => row.optional(key, amountIn(currency, SIGNED));
  if (row.heading("debit") && row.heading("credit")) {
    const [debit = 0n, credit = 0n] = [read("debit"), read("credit")];
    if (debit !== 0n && credit !== 0n) return void row.refuse("credit", "DEBIT_AND_CREDIT");
    if (debit === credit) return null;
    return { amount: debit < 0n ? debit : credit - debit, minusDebit: debit < 0n };
  }
  const amount = read("amount");
  if (!amount) return null;
  if (!row.heading("direction")) return { amount, minusDebit: false };
  const direction = row.required("direction", readDirection);
  if (!direction) return undefined;
  if (direction === "in")
    return amount < 0n ? void row.refuse("amount", "SIGN_UNCLEAR") : { amount, minusDebit: false };
  return { amount: amount < 0n ? amount : -amount, minusDebit: amount < 0n };
}

function timeOf(row: Row): string | null {
  const times = (["time", "date"] as const).map((key) => {
    const read = readMoment(row.cell(key) ?? "");
    return read.ok && read.value.time !== "00:00:00" ? read.value.time : undefined;
  });
  return times.find(Boolean)?.slice(0, 5) ?? null;
}

/** 交易时间 holds the date too where there is no 交易日期. */
export const dateColumnOf = (has: (key: StatementColumn) => boolean): StatementColumn =>
  has("date") ? "date" : "time";

export function readStatementRow(row: Row, usualCurrency: Currency): StatementRow | undefined {
  const moneyColumn = row.heading("debit") && row.heading("credit") ? "debit" : "amount";
  const currency = row.optional("currency", readCurrency) ?? row.heading(moneyColumn)?.currency ?? usualCurrency;
  const movement = amountOf(row, currency);
  const balance = row.optional("balance", amountIn(currency, SIGNED)) ?? null;
  if (movement === undefined) return undefined;
  if (!movement && balance === null) return void row.refuse(moneyColumn, "REQUIRED");

  const dateColumn = dateColumnOf((key) => row.heading(key) !== undefined);
  const stated = readDate(row.cell(dateColumn) ?? "");
  const date = movement ? row.required(dateColumn, readDate) : stated.ok ? stated.value : null;
  if (date === undefined) return undefined;
  const reference = row.optional("reference", within(64, readIdentifier)) ?? "";
  const words = (["purpose", "memo", "remarks"] as const).flatMap((key) => row.optional(key, within(500)) ?? []);
  return {
    ...{ line: row.line, date, time: timeOf(row), currency, balance },
    ...(movement ?? { amount: 0n, minusDebit: false }),
    reference: realReference(reference),
    counterparty: row.optional("counterparty", within(200)) ?? null,
    counterpartyAccount: accountIn(row, "counterpartyAccount"),
    account: accountIn(row, "account"),
    memo: [...new Set(words)].join(" · ") || null,
  };
}
