import { type Currency, isCurrency } from "@/lib/domain/money/currency";
import { refusal } from "@/lib/domain/refusal";
import {
  accountIn,
  all,
  badValue,
  dateOf,
  missing,
  one,
  openMessage,
  referenceAt,
  remittanceOf,
  required,
  textAt,
} from "./elements";
import { currencyOf, figureOf, minorUnitsOf, requireControls, sumOf } from "./figures";
import type { Element } from "./xml";

const VERSIONS = ["camt.053.001.02", "camt.053.001.08"];

export interface CamtEntry {
  line: number;
  /** The booking date. */
  date: string;
  /** In minor units; debits are negative. */
  amount: bigint;
  /** The bank's own. */
  reference?: string;
  endToEndId?: string;
  counterparty?: string;
  counterpartyAccount?: string;
  memo?: string;
}

export interface CamtBalance {
  line: number;
  date: string;
  amount: bigint;
}

/** One account's statement. Whether its entries lead from one balance to the other is for its user to judge. */
export interface CamtStatement {
  line: number;
  account?: string;
  currency: Currency;
  opening?: CamtBalance;
  closing?: CamtBalance;
  /** The booked ones. A pending entry has moved no money. */
  entries: CamtEntry[];
}

function isDebit(holder: Element): boolean {
  const side = required(holder, "CdtDbtInd");
  if (side.text !== "DBIT" && side.text !== "CRDT") throw badValue(side);
  return side.text === "DBIT";
}

function isBooked(entry: Element): boolean {
  const status = required(entry, "Sts/Cd", "Sts/Prtry", "Sts");
  if (!["BOOK", "PDNG", "INFO", "FUTR"].includes(status.text)) throw badValue(status);
  return status.text === "BOOK";
}

function signedAmount(holder: Element, currency: Currency): bigint {
  const amount = required(holder, "Amt");
  const found = currencyOf(amount);
  if (found !== currency)
    throw refusal("ISO_OTHER_CURRENCY", { line: amount.line, found: found.slice(0, 10), currency });
  return minorUnitsOf(amount, currency) * (isDebit(holder) ? -1n : 1n);
}

function entryOf(entry: Element, currency: Currency): CamtEntry {
  // An entry that books a batch has no one counterparty.
  const details = all(entry, "NtryDtls/TxDtls");
  const detail = details.length === 1 ? details[0] : undefined;
  const isReversal = ["true", "1"].includes(textAt(entry, "RvslInd") ?? "");
  const party = `RltdPties/${isDebit(entry) !== isReversal ? "Cdtr" : "Dbtr"}`;
  return {
    line: entry.line,
    date: dateOf(required(entry, "BookgDt", "ValDt")),
    amount: signedAmount(entry, currency),
    reference: textAt(entry, "AcctSvcrRef") ?? textAt(detail, "Refs/AcctSvcrRef") ?? textAt(entry, "NtryRef"),
    endToEndId: referenceAt(detail, "Refs/EndToEndId"),
    counterparty: textAt(detail, `${party}/Nm`, `${party}/Pty/Nm`),
    counterpartyAccount: accountIn(one(detail, `${party}Acct`)),
    memo: remittanceOf(detail) ?? textAt(entry, "AddtlNtryInf") ?? textAt(detail, "AddtlTxInf"),
  };
}

/** The account's booked balance of the first of these types that it has, in its own currency. */
function balanceOf(statement: Element, currency: Currency, ...types: string[]): CamtBalance | undefined {
  const balances = all(statement, "Bal").filter((balance) => currencyOf(required(balance, "Amt")) === currency);
  const [balance] = types.flatMap((type) => balances.filter((each) => textAt(each, "Tp/CdOrPrtry/Cd") === type));
  return (
    balance && { line: balance.line, date: dateOf(required(balance, "Dt")), amount: signedAmount(balance, currency) }
  );
}

function requireSummary(summary: Element | undefined, entries: Element[]): void {
  const figuresOf = (some: Element[]): bigint[] => some.map((entry) => figureOf(required(entry, "Amt")));
  const debits = figuresOf(entries.filter(isDebit));
  const credits = figuresOf(entries.filter((entry) => !isDebit(entry)));
  const totals = { TtlNtries: [...debits, ...credits], TtlCdtNtries: credits, TtlDbtNtries: debits };
  for (const [name, figures] of Object.entries(totals)) {
    requireControls({ count: one(summary, `${name}/NbOfNtries`), sum: one(summary, `${name}/Sum`) }, figures);
  }
  const net = sumOf(credits) - sumOf(debits);
  const sum = one(summary, "TtlNtries/TtlNetNtry/Amt", "TtlNtries/TtlNetNtryAmt");
  requireControls({ sum }, [net < 0n ? -net : net]);
}

function statementOf(statement: Element): CamtStatement {
  const entries = all(statement, "Ntry");
  const [first] = [...entries, ...all(statement, "Bal")];
  const currency = textAt(statement, "Acct/Ccy") ?? (first && currencyOf(required(first, "Amt")));
  if (!currency) throw missing(statement, "Bal");
  if (!isCurrency(currency)) throw refusal("ISO_CURRENCY", { line: statement.line, currency: currency.slice(0, 10) });
  requireSummary(one(statement, "TxsSummry"), entries);
  return {
    line: statement.line,
    account: accountIn(required(statement, "Acct")),
    currency,
    opening: balanceOf(statement, currency, "OPBD", "PRCD"),
    closing: balanceOf(statement, currency, "CLBD"),
    entries: entries.filter(isBooked).map((entry) => entryOf(entry, currency)),
  };
}

/** Reads a camt.053, whole or not at all. */
export function readStatements(bytes: Uint8Array): CamtStatement[] {
  const message = openMessage(bytes, "BkToCstmrStmt", VERSIONS);
  const statements = all(message, "Stmt").map(statementOf);
  if (statements.length === 0) throw missing(message, "Stmt");
  return statements;
}
