import type { Outcome } from "@/lib/domain/bank/answer";
import { all, missing, one, openMessage, required, textAt, textsAt } from "./elements";
import { type Controls, currencyOf, writtenAmount } from "./figures";
import type { Element } from "./xml";

const VERSIONS = ["pain.002.001.03", "pain.002.001.10"];

/** Only settlement is payment. A code that is not here leaves the outcome unknown. */
const CODES: [Outcome, string[]][] = [
  ["paid", ["ACSC", "ACCC"]],
  ["failed", ["RJCT", "CANC"]],
  ["pending", ["RCVD", "RCVC", "ACTC", "ACCP", "ACFC", "ACSP", "ACWC", "ACWP", "PATC", "PDNG"]],
];

/** A copy that is turned down as a duplicate says nothing of the original, which may well have been paid. */
const DUPLICATE_CODE = /^(AM05|DU0\d|DUPL|RF01)$/;
const DUPLICATE_WORDS = /duplicat|already (exist|receiv|process)|重复/i;

/** What the bank says of one payment, of one batch of them, or of the whole file. */
export interface ReportedStatus {
  line: number;
  endToEndId?: string;
  batchId?: string;
  code: string;
  outcome: Outcome;
  reason?: string;
  bankReference?: string;
  amount?: string;
  currency?: string;
}

export interface StatusReport {
  messageId: string;
  /** The file that it answers, and what it says was in it. */
  original: Controls & { messageId: string };
  statuses: ReportedStatus[];
}

function statusOf(holder: Element, code: string): ReportedStatus {
  const reasons = ["Cd", "Prtry"].flatMap((kind) => textsAt(holder, `StsRsnInf/Rsn/${kind}`));
  const reason = [...reasons.filter((each) => each !== "NARR"), ...textsAt(holder, "StsRsnInf/AddtlInf")].join(" ");
  const stated = CODES.find(([, codes]) => codes.includes(code))?.[0] ?? "unknown";
  const isDuplicate = reasons.some((each) => DUPLICATE_CODE.test(each)) || DUPLICATE_WORDS.test(reason);
  const outcome = stated === "failed" && isDuplicate ? "unknown" : stated;
  return { line: holder.line, code, outcome, reason: reason || undefined };
}

/** `above` is the batch or the file, whose status stands for a payment that is listed without one. */
function paymentStatus(transaction: Element, above: ReportedStatus | undefined): ReportedStatus {
  const code = textAt(transaction, "TxSts");
  const status = code ? statusOf(transaction, code) : above;
  if (!status) throw missing(transaction, "TxSts");
  const amount = one(transaction, "OrgnlTxRef/Amt/InstdAmt");
  return {
    ...status,
    line: transaction.line,
    endToEndId: required(transaction, "OrgnlEndToEndId").text,
    bankReference: textAt(transaction, "AcctSvcrRef") ?? textAt(transaction, "ClrSysRef"),
    ...(amount && { amount: writtenAmount(amount), currency: currencyOf(amount) }),
  };
}

function statusAt(holder: Element, path: string): ReportedStatus | undefined {
  const code = textAt(holder, path);
  return code ? statusOf(holder, code) : undefined;
}

/**
 * Reads a pain.002. A batch's or the file's status counts only where nothing is listed beneath it: beside a list, banks
 * use it as a summary, and a payment wrongly taken to have failed could be paid again.
 */
export function readStatusReport(bytes: Uint8Array): StatusReport {
  const message = openMessage(bytes, "CstmrPmtStsRpt", VERSIONS);
  const group = required(message, "OrgnlGrpInfAndSts");
  const ofFile = statusAt(group, "GrpSts");
  const listed = all(message, "OrgnlPmtInfAndSts").flatMap((batch) => {
    const ofBatch = statusAt(batch, "PmtInfSts") ?? ofFile;
    const transactions = all(batch, "TxInfAndSts");
    if (transactions.length > 0) return transactions.map((transaction) => paymentStatus(transaction, ofBatch));
    if (!ofBatch) throw missing(batch, "PmtInfSts");
    return { ...ofBatch, batchId: required(batch, "OrgnlPmtInfId").text };
  });
  const statuses = listed.length === 0 && ofFile ? [ofFile] : listed;
  if (statuses.length === 0) throw missing(group, "GrpSts");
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
