import type { Outcome } from "@/lib/domain/instructions/bank/answer";
import { isDefiniteRejection, type Reasons } from "@/lib/domain/instructions/bank/rejection";
import { all, dateOf, missing, one, openMessage, referenceAt, required, textAt, textsAt } from "./elements";
import { type Controls, currencyOf, writtenAmount } from "./figures";
import type { Element } from "./xml";

const VERSIONS = ["pain.002.001.03", "pain.002.001.10"];

/** Only settlement is payment. A code that is not here leaves the outcome unknown. */
const CODES: [Outcome, string[]][] = [
  ["paid", ["ACSC", "ACCC"]],
  ["failed", ["RJCT", "CANC"]],
  ["pending", ["RCVD", "RCVC", "ACTC", "ACCP", "ACFC", "ACSP", "ACWC", "ACWP", "PATC", "PDNG"]],
];

/** What the bank says of one payment, of one batch of them, or of the whole file. */
export interface ReportedStatus {
  line: number;
  endToEndId?: string;
  /** The instruction's, where the bank gives no end-to-end id. */
  number?: string;
  batchId?: string;
  code: string;
  outcome: Outcome;
  reason?: string;
  bankReference?: string;
  clearingReference?: string;
  valueDate?: string;
  amount?: string;
  currency?: string;
}

interface StatusReport {
  messageId: string;
  /** The file that it answers, and what it says was in it. */
  original: Controls & { messageId: string };
  statuses: ReportedStatus[];
}

/** The payment, then its batch, then the file, as far as they are there: each with the name of its status. */
type Levels = [holder: Element, status: string][];

const reasonsIn = (holder: Element): Reasons => ({
  codes: ["Cd", "Prtry"].flatMap((kind) => textsAt(holder, `StsRsnInf/Rsn/${kind}`)),
  words: textsAt(holder, "StsRsnInf/AddtlInf"),
});

/** The nearest status stands, with the reasons of every level: a bank may explain a rejection only once, at the top. */
function statusOf(levels: Levels, innermost: Element): ReportedStatus {
  const code = levels.map(([holder, status]) => textAt(holder, status)).find(Boolean);
  if (!code) throw missing(innermost, levels[0]?.[1] ?? "");
  const stated = CODES.find(([, codes]) => codes.includes(code))?.[0] ?? "unknown";
  const reasons = levels.map(([holder]) => reasonsIn(holder));
  const outcome = stated === "failed" && !isDefiniteRejection(reasons) ? "unknown" : stated;
  const relevant = stated === "paid" || stated === "pending" ? reasons.slice(0, 1) : reasons;
  const said = relevant.flatMap(({ codes, words }) => [...codes.filter((each) => each !== "NARR"), ...words]);
  return { line: innermost.line, code, outcome, reason: [...new Set(said)].join(" ") || undefined };
}

function paymentStatus(transaction: Element, above: Levels): ReportedStatus {
  const status = statusOf([[transaction, "TxSts"], ...above], transaction);
  const number = textAt(transaction, "OrgnlInstrId");
  // NOTPROVIDED names no payment, which is no reason to refuse the file's other answers.
  const endToEndId = number
    ? referenceAt(transaction, "OrgnlEndToEndId")
    : required(transaction, "OrgnlEndToEndId").text;
  const amount = one(transaction, "OrgnlTxRef/Amt/InstdAmt");
  const settled = one(transaction, "OrgnlTxRef/IntrBkSttlmDt");
  return {
    ...status,
    ...(endToEndId ? { endToEndId } : { number }),
    bankReference: textAt(transaction, "AcctSvcrRef"),
    clearingReference: textAt(transaction, "ClrSysRef"),
    valueDate: settled && dateOf(settled),
    ...(amount && { amount: writtenAmount(amount), currency: currencyOf(amount) }),
  };
}

function batchStatuses(batch: Element, group: Element): ReportedStatus[] {
  const levels: Levels = [
    [batch, "PmtInfSts"],
    [group, "GrpSts"],
  ];
  const transactions = all(batch, "TxInfAndSts");
  if (transactions.length === 0)
    return [{ ...statusOf(levels, batch), batchId: required(batch, "OrgnlPmtInfId").text }];
  return transactions.map((each) => ({ ...paymentStatus(each, levels), batchId: textAt(batch, "OrgnlPmtInfId") }));
}

/**
 * Reads a pain.002. A batch's or the file's status counts only where nothing is listed beneath it: beside a list, banks
 * use it as a summary, and a payment wrongly taken to have failed could be paid again.
 */
export function readStatusReport(bytes: Uint8Array): StatusReport {
  const message = openMessage(bytes, "CstmrPmtStsRpt", VERSIONS);
  const group = required(message, "OrgnlGrpInfAndSts");
  const listed = all(message, "OrgnlPmtInfAndSts").flatMap((batch) => batchStatuses(batch, group));
  const statuses = listed.length > 0 ? listed : [statusOf([[group, "GrpSts"]], group)];
  return {
    messageId: required(message, "GrpHdr/MsgId").text,
    original: {
      messageId: required(group, "OrgnlMsgId").text,
      count: one(group, "OrgnlNbOfTxs"),
      sum: one(group, "OrgnlCtrlSum"),
    },
    statuses,
  };
}
