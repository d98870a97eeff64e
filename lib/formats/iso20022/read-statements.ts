import { type Currency, isCurrency } from "@/lib/domain/platform/money/currency";
import { attempt, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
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

const VERSIONS = Array.from({ length: 12 }, (_, index) => `camt.053.001.${String(index + 2).padStart(2, "0")}`);

export interface CamtPayment {
  /** In minor units; debits are negative. */
  amount: bigint;
  /** The bank's own. */
  reference?: string;
  endToEndId?: string;
  counterparty?: string;
  counterpartyAccount?: string;
  memo?: string;
}

export interface CamtEntry extends CamtPayment {
  line: number;
  /** The booking date. */
  date: string;
  reversal: boolean;
  /** Where it books several payments: those, or none if the bank does not list them so that they add up. */
  batch?: CamtPayment[];
}

interface CamtBalance {
  line: number;
  date: string;
  amount: bigint;
  /** It only carries over from one page to the next. */
  isInterim: boolean;
}

/** One account's statement, or a page of it. Whether its entries lead from one balance to the other is for its user to judge. */
export interface CamtStatement {
  line: number;
  account?: string;
  currency: Currency;
  page?: { number: number; isLast: boolean };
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

/** A flag that cannot be read is not taken for "no": a reversal would then count as a receipt. */
function isTrue(parent: Element, path: string): boolean {
  const flag = one(parent, path);
  if (!flag?.text) return false;
  if (!/^(?:true|false|1|0)$/i.test(flag.text)) throw badValue(flag);
  return /^(?:true|1)$/i.test(flag.text);
}

/** A moment with an offset falls on its Beijing day, though on none later than the statement's own last day. */
function bookingDateOf(entry: Element, lastDay: string | undefined): string {
  const element = required(entry, "BookgDt", "ValDt");
  const written = dateOf(element);
  const moment = textAt(element, "DtTm") ?? "";
  if (!/T.*(?:Z|[+-]\d\d:\d\d)$/.test(moment) || Number.isNaN(Date.parse(moment))) return written;
  const day = beijingDate(new Date(moment));
  return lastDay && day > lastDay ? written : day;
}

function paymentOf(entry: Element, detail: Element | undefined, amount: bigint): CamtPayment {
  // A reversal keeps the parties of the payment that it undoes.
  const party = `RltdPties/${isDebit(entry) !== isTrue(entry, "RvslInd") ? "Cdtr" : "Dbtr"}`;
  return {
    amount,
    reference: referenceAt(detail, "Refs/AcctSvcrRef"),
    endToEndId: referenceAt(detail, "Refs/EndToEndId"),
    counterparty: textAt(detail, `${party}/Nm`, `${party}/Pty/Nm`),
    counterpartyAccount: accountIn(one(detail, `${party}Acct`)),
    memo: remittanceOf(detail) ?? textAt(entry, "AddtlNtryInf") ?? textAt(detail, "AddtlTxInf"),
  };
}

/** Receipts that the bank has added up stay one sum, which is how they are expected. */
function paymentsIn(entry: Element, details: Element[], currency: Currency): CamtPayment[] {
  const total = signedAmount(entry, currency);
  const areOurs = isDebit(entry) || isTrue(entry, "RvslInd") || details.some((detail) => one(detail, "RtrInf"));
  const payments = details.flatMap((detail) => {
    const amount = one(detail, "Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt");
    const minor = amount?.attributes.Ccy === currency ? attempt(() => minorUnitsOf(amount, currency)) : undefined;
    const isOut = isDebit(one(detail, "CdtDbtInd") ? detail : entry);
    return minor?.ok ? [paymentOf(entry, detail, isOut ? -minor.value : minor.value)] : [];
  });
  const addUp = payments.length === details.length && payments.reduce((sum, { amount }) => sum + amount, 0n) === total;
  return areOurs && addUp && payments.length > 1 ? payments : [];
}

function entryOf(entry: Element, currency: Currency, lastDay: string | undefined): CamtEntry {
  const details = all(entry, "NtryDtls/TxDtls");
  const counted = all(entry, "NtryDtls/Btch/NbOfTxs").reduce((sum, { text }) => sum + Number(text), 0);
  const isBatch = details.length > 1 || counted > 1;
  // An entry that books a batch has no one counterparty.
  const payment = paymentOf(entry, isBatch ? undefined : details[0], signedAmount(entry, currency));
  return {
    ...payment,
    line: entry.line,
    date: bookingDateOf(entry, lastDay),
    reference: referenceAt(entry, "AcctSvcrRef") ?? payment.reference ?? referenceAt(entry, "NtryRef"),
    reversal: isTrue(entry, "RvslInd"),
    ...(isBatch && { batch: paymentsIn(entry, details, currency) }),
  };
}

/** The account's booked balances of these types, in its own currency. */
function balancesOf(statement: Element, currency: Currency, ...types: string[]): CamtBalance[] {
  const balances = all(statement, "Bal").filter((balance) => currencyOf(required(balance, "Amt")) === currency);
  return types
    .flatMap((type) => balances.filter((each) => textAt(each, "Tp/CdOrPrtry/Cd") === type))
    .map((balance) => ({
      line: balance.line,
      date: dateOf(required(balance, "Dt")),
      amount: signedAmount(balance, currency),
      isInterim: textAt(balance, "Tp/SubTp/Cd") === "INTM",
    }));
}

function pageOf(pagination: Element | undefined): CamtStatement["page"] {
  if (!pagination) return undefined;
  const number = required(pagination, "PgNb");
  if (!/^\d{1,5}$/.test(number.text)) throw badValue(number);
  return { number: Math.max(1, Number(number.text)), isLast: isTrue(pagination, "LastPgInd") };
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

function statementOf(statement: Element, message: Element): CamtStatement {
  const entries = all(statement, "Ntry");
  const [first] = [...entries, ...all(statement, "Bal")];
  const currency = textAt(statement, "Acct/Ccy") ?? (first && currencyOf(required(first, "Amt")));
  if (!currency) throw missing(statement, "Bal");
  if (!isCurrency(currency)) throw refusal("ISO_CURRENCY", { line: statement.line, currency: currency.slice(0, 10) });
  const page = pageOf(one(statement, "StmtPgntn") ?? one(message, "GrpHdr/MsgPgntn"));
  const isWhole = !page || (page.number === 1 && page.isLast);
  // A page's summary may be of the page or of the whole statement.
  if (isWhole) requireSummary(one(statement, "TxsSummry"), entries);
  // A page may give the statement's balances beside its own.
  const pick = (balances: CamtBalance[], isInterim: boolean): CamtBalance | undefined =>
    balances.find((balance) => balance.isInterim === isInterim) ?? balances[0];
  const closing = pick(balancesOf(statement, currency, "CLBD"), page?.isLast === false);
  return {
    line: statement.line,
    account: accountIn(required(statement, "Acct")),
    currency,
    page,
    opening: pick(balancesOf(statement, currency, "OPBD", "PRCD"), (page?.number ?? 1) > 1),
    closing,
    entries: entries.filter(isBooked).map((entry) => entryOf(entry, currency, closing?.date)),
  };
}

/** Reads a camt.053, whole or not at all. */
export function readStatements(bytes: Uint8Array): CamtStatement[] {
  const message = openMessage(bytes, "BkToCstmrStmt", VERSIONS);
  const statements = all(message, "Stmt").map((statement) => statementOf(statement, message));
  if (statements.length === 0) throw missing(message, "Stmt");
  return statements;
}
