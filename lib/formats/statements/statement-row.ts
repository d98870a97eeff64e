import type { Side, WrittenLine } from "@/lib/domain/cash/statements/directions";
import { saysReversal } from "@/lib/domain/cash/statements/reversal";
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
  textOf,
} from "@/lib/formats/tables";
import type { StatementColumn } from "./statement-columns";

export interface Party {
  name: string | null;
  account: string | null;
}

/** A row as it is written. Which way its money went is settled once all rows are known. */
export interface StatementRow extends Omit<WrittenLine, "date">, Pick<BankLine, "reference" | "memo"> {
  line: number;
  /** A row that only states a balance has a figure of 0, and may have no date. */
  date: string | null;
  currency: Currency;
  account: string | null;
  counterparty: Party;
  payer: Party;
  payee: Party;
  /** It has a balance, and neither an amount nor a word for why not. */
  isBare: boolean;
  /** It has a reference, a memo or a party. */
  hasDetails: boolean;
}

type Row = TableRow<StatementColumn>;

export const SIGNED = { allowZero: true, allowNegative: true };

/** As the bank sees it: 借 takes money out of the account. */
const readDirection = choiceOf<Side>({
  out: "借,借方,借记,支,付,出,支出,转出,付款,出账,往账,汇出,划出,支取,取出,流出,D,DR,DBIT,debit,out".split(","),
  in: "贷,贷方,贷记,收,入,进,收入,转入,收款,入账,来账,汇入,划入,存入,流入,C,CR,CRDT,credit,in".split(","),
});

export function sideOf(cell: Cell | undefined): Side | null {
  const text = textOf(cell);
  if (text === "+" || text === "-") return text === "+" ? "in" : "out";
  // Some put their own code in front: 1-借.
  const read = readDirection(text.replace(/^\d+\s*[-:：.]?\s*(?=\D)/, ""), { text: "", scale: 0 });
  return read.ok ? read.value : null;
}

const SAYS_BALANCE =
  /期初|期末|[上昨前][日页期月年]|[月年]初|结存|[日本]终|承前|过次|结转|余额|无发生|无交易|opening|closing|balance|forward|[bc]\/f/i;

export const within =
  (max: number, read: (cell: Cell) => Parsed<string> = readText) =>
  (cell: Cell): Parsed<string> => {
    const text = read(cell);
    if (!text.ok) return text;
    if (text.value.length > max) return { ok: false, code: "TOO_LONG", params: { max } };
    return optionalText(max).safeParse(text.value).success ? text : { ok: false, code: "UNPRINTABLE" };
  };

/** One that a spreadsheet has rounded is left out, not refused. `masked` keeps one such as 1100****9901. */
export function accountOf(cell: Cell | undefined, masked = false): string | null {
  const read = typeof cell === "string" || (cell && masked) ? readIdentifier(cell) : null;
  const account = read?.ok ? compactIdentifier(read.value) : "";
  return (masked ? /^(?=.*\d{4})[\dA-Z*]{5,40}$/ : /^[\dA-Z]{5,40}$/).test(account) ? account : null;
}

type Written = Pick<WrittenLine, "figure" | "side" | "mark" | "hasPlus">;

/** Null where the row states no amount, and undefined where it has been refused. */
function writtenIn(row: Row, currency: Currency): Written | null | undefined {
  const read = (key: StatementColumn): bigint | undefined => row.optional(key, amountIn(currency, SIGNED));
  if (row.heading("debit") && row.heading("credit")) {
    const [debit, credit] = [read("debit"), read("credit")];
    if (debit && credit) return void row.refuse("credit", "DEBIT_AND_CREDIT");
    if (debit === undefined && credit === undefined) return null;
    return { figure: debit || credit || 0n, side: debit ? "out" : "in", mark: null, hasPlus: false };
  }
  const [figure, side] = [read("amount"), sideOf(row.cell("direction"))];
  const mark = side ? null : textOf(row.cell("direction")).slice(0, 40) || null;
  return figure === undefined ? null : { figure, side, mark, hasPlus: /^\D*[+＋]/.test(textOf(row.cell("amount"))) };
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
  const written = writtenIn(row, currency);
  const balance = row.optional("balance", amountIn(currency, SIGNED)) ?? null;
  if (written === undefined) return undefined;

  const dateColumn = dateColumnOf((key) => row.heading(key) !== undefined);
  const stated = readDate(row.cell(dateColumn) ?? "");
  const date = written?.figure ? row.required(dateColumn, readDate) : stated.ok ? stated.value : null;
  const reference = realReference(row.optional("reference", within(64, readIdentifier)) ?? "");
  const words = (["purpose", "memo", "remarks"] as const).flatMap((key) => row.optional(key, within(500)) ?? []);
  const memo = [...new Set(words)].join(" · ") || null;
  const party = (name: "counterparty" | "payer" | "payee"): Party => ({
    name: row.optional(name, within(200)) ?? null,
    account: accountOf(row.cell(`${name}Account`)),
  });
  const parties = { counterparty: party("counterparty"), payer: party("payer"), payee: party("payee") };

  const isBare = !written && !row.cells.some((cell) => SAYS_BALANCE.test(textOf(cell)));
  const hasDetails = Boolean(reference || memo || Object.values(parties).some(({ name, account }) => name ?? account));
  if (!written && balance === null) return void row.refuse(moneyColumn, "REQUIRED");
  if (date === undefined) return undefined;
  return {
    ...{ line: row.line, date, time: timeOf(row), currency, balance, reference, memo, isBare, hasDetails, ...parties },
    ...(written ?? { figure: 0n, side: null, mark: null, hasPlus: false }),
    saysReversal: saysReversal(memo) || /退[汇回票]/.test(memo ?? ""),
    account: accountOf(row.cell("account"), true),
  };
}
