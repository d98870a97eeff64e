/** Small camt.053 files, put together from the parts that a test is about. */

export interface Payment {
  amount?: string;
  id?: string;
  account?: string;
}

export interface Entry {
  /** A debit has a minus. */
  amount: string;
  reference?: string;
  reversal?: boolean;
  payments?: Payment[];
  booked?: string;
}

export interface Page {
  account?: string;
  page?: [number: number, isLast: boolean];
  /** A balance that is only carried between pages ends in "*". */
  opening?: string;
  closing?: string;
  summary?: string;
  entries: Entry[];
}

export const DAY = "2026-03-03";

const tag = (name: string, inside: string | false | undefined): string =>
  inside ? `<${name}>${inside}</${name}>` : "";
const amountOf = (amount: string): string => `<Amt Ccy="CNY">${amount.replace(/[-*]/g, "")}</Amt>`;
const signed = (amount: string): string =>
  amountOf(amount) + tag("CdtDbtInd", amount.startsWith("-") ? "DBIT" : "CRDT");
const accountOf = (number?: string): string => tag("Id", tag("Othr", tag("Id", number)));

const balance = (type: string, amount?: string): string =>
  amount
    ? tag(
        "Bal",
        tag("Tp", tag("CdOrPrtry", tag("Cd", type)) + tag("SubTp", amount.endsWith("*") && tag("Cd", "INTM"))) +
          signed(amount) +
          tag("Dt", tag("Dt", DAY)),
      )
    : "";

const detail = ({ amount, id, account }: Payment): string =>
  tag(
    "TxDtls",
    tag("Refs", tag("EndToEndId", id)) +
      (amount ? amountOf(amount) : "") +
      tag("RltdPties", tag("CdtrAcct", accountOf(account))),
  );

const entry = ({ amount, reference, reversal, payments = [], booked }: Entry): string =>
  tag(
    "Ntry",
    signed(amount) +
      tag("RvslInd", reversal && "true") +
      tag("Sts", tag("Cd", "BOOK")) +
      tag("BookgDt", booked ? tag("DtTm", booked) : tag("Dt", DAY)) +
      tag("AcctSvcrRef", reference) +
      tag("NtryDtls", payments.map(detail).join("")),
  );

const statement = ({ account = "1100600100000000101", page, opening, closing, summary, entries }: Page): string =>
  tag(
    "Stmt",
    tag("Id", "S1") +
      tag("StmtPgntn", page && tag("PgNb", String(page[0])) + tag("LastPgInd", String(page[1]))) +
      tag("Acct", accountOf(account) + tag("Ccy", "CNY")) +
      balance("OPBD", opening) +
      balance("CLBD", closing) +
      tag("TxsSummry", summary) +
      entries.map(entry).join("\n"),
  );

export const camt = (...pages: Page[]): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08">` +
  `<BkToCstmrStmt>\n${pages.map(statement).join("\n")}</BkToCstmrStmt></Document>`;
