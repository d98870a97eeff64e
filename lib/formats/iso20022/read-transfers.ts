import { INSTRUCTION_TYPES, type InstructionType } from "@/lib/domain/platform/instruction-types";
import { refusal } from "@/lib/domain/platform/refusal";
import {
  accountIn,
  all,
  dateOf,
  missing,
  one,
  openMessage,
  referenceAt,
  remittanceOf,
  required,
  textAt,
} from "./elements";
import { currencyOf, figureOf, requireControls, writtenAmount } from "./figures";
import type { Element } from "./xml";

const VERSIONS = ["pain.001.001.03", "pain.001.001.09"];

/** One credit transfer, as it is written. Whether it makes a sound instruction is for the instruction's own rules. */
export interface Transfer {
  line: number;
  /** Its end-to-end id, or else its instruction id. */
  number?: string;
  payerAccount?: string;
  type: InstructionType;
  amount: string;
  currency: string;
  payDate: string;
  purpose?: string;
  payee: { name?: string; account?: string; bankName?: string; bankCode?: string; bic?: string };
}

const amountOf = (transaction: Element): Element => required(transaction, "Amt/InstdAmt");

function requireOwnControls(header: Element, transactions: Element[]): void {
  const figures = transactions.map((transaction) => figureOf(amountOf(transaction)));
  requireControls({ count: one(header, "NbOfTxs"), sum: one(header, "CtrlSum") }, figures);
}

function payeeOf(transaction: Element): Transfer["payee"] {
  const bank = one(transaction, "CdtrAgt/FinInstnId");
  const bic = textAt(bank, "BICFI", "BIC");
  // A sort code or a routing number is not a 大额支付号.
  const clearing = textAt(bank, "ClrSysMmbId/ClrSysId/Cd", "ClrSysMmbId/ClrSysId/Prtry") ?? (bic ? "" : "CNAPS");
  const bankCode = clearing === "CNAPS" ? textAt(bank, "ClrSysMmbId/MmbId") : undefined;
  return {
    name: textAt(transaction, "Cdtr/Nm"),
    account: accountIn(one(transaction, "CdtrAcct")),
    bankName: textAt(bank, "Nm") ?? bic ?? bankCode,
    bankCode,
    bic,
  };
}

function transfersOf(batch: Element): Transfer[] {
  const method = required(batch, "PmtMtd");
  if (method.text === "CHK") throw refusal("ISO_CHEQUE", { line: method.line });
  const transactions = all(batch, "CdtTrfTxInf");
  if (transactions.length === 0) throw missing(batch, "CdtTrfTxInf");
  requireOwnControls(batch, transactions);
  const payerAccount = accountIn(one(batch, "DbtrAcct"));
  const payDate = dateOf(required(batch, "ReqdExctnDt"));
  const category = textAt(batch, "PmtTpInf/CtgyPurp/Prtry");
  return transactions.map((transaction) => {
    const number = referenceAt(transaction, "PmtId/EndToEndId") ?? referenceAt(transaction, "PmtId/InstrId");
    const kind = textAt(transaction, "Purp/Prtry", "PmtTpInf/CtgyPurp/Prtry") ?? category;
    return {
      line: transaction.line,
      number,
      payerAccount,
      type: INSTRUCTION_TYPES.find((type) => type === kind) ?? "OTHER",
      amount: writtenAmount(amountOf(transaction)),
      currency: currencyOf(amountOf(transaction)),
      payDate,
      purpose: remittanceOf(transaction) ?? kind ?? number,
      payee: payeeOf(transaction),
    };
  });
}

/** Reads a pain.001, whole or not at all. */
export function readTransfers(bytes: Uint8Array): Transfer[] {
  const message = openMessage(bytes, "CstmrCdtTrfInitn", VERSIONS);
  const transfers = all(message, "PmtInf").flatMap(transfersOf);
  if (transfers.length === 0) throw missing(message, "PmtInf");
  requireOwnControls(required(message, "GrpHdr"), all(message, "PmtInf/CdtTrfTxInf"));
  return transfers;
}
