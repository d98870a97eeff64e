import type { InstructionContent } from "@/lib/domain/instructions/content";
import { FEE_TYPES } from "@/lib/domain/instructions/types";
import type { Currency } from "@/lib/domain/money/currency";
import { formatAmount } from "@/lib/domain/money/money";
import type { FileRef } from "@/lib/domain/text";

/** What is in the form's boxes, shown or not. */
export interface FormValues {
  fundCode: string;
  number: string;
  type: string;
  currency: Currency;
  amount: string;
  payDate: string;
  arriveBy: string;
  period: string;
  purpose: string;
  remarks: string;
  replaces: string;
  payee: Record<"name" | "account" | "bankName" | "bankCode" | "bic", string>;
  trade: Record<"tradeDate" | "tradeNumber" | "settlementMethod" | "counterparty", string>;
  attachments: FileRef[];
}

export const isFee = (type: string): boolean => FEE_TYPES.some((fee) => fee === type);
export const hasTrade = (type: string): boolean => type === "INTERBANK";

export function blankValues(fundCode: string, payDate: string): FormValues {
  return {
    fundCode,
    number: "",
    type: "",
    currency: "CNY",
    amount: "",
    payDate,
    arriveBy: "",
    period: "",
    purpose: "",
    remarks: "",
    replaces: "",
    payee: { name: "", account: "", bankName: "", bankCode: "", bic: "" },
    trade: { tradeDate: "", tradeNumber: "", settlementMethod: "", counterparty: "" },
    attachments: [],
  };
}

export function payeeValues(payee: InstructionContent["payee"]): FormValues["payee"] {
  return { ...payee, bankCode: payee.bankCode ?? "", bic: payee.bic ?? "" };
}

export function valuesOf(content: InstructionContent): FormValues {
  const { fundCode, number, type, currency, payDate, purpose, attachments, trade } = content;
  const blank = blankValues(fundCode, payDate);
  return {
    ...blank,
    ...{ number, type, currency, purpose, attachments },
    amount: formatAmount(content.amount, currency),
    arriveBy: content.arriveBy ?? "",
    period: content.period ?? "",
    remarks: content.remarks ?? "",
    replaces: content.replaces ?? "",
    payee: payeeValues(content.payee),
    trade: trade ? { ...trade, counterparty: trade.counterparty ?? "" } : blank.trade,
  };
}

/** Another payment like an earlier one. What belonged to that payment alone is left behind. */
export function copiedValues(content: InstructionContent, payDate: string): FormValues {
  const { number, period, replaces, trade, attachments } = blankValues(content.fundCode, payDate);
  return { ...valuesOf(content), number, period, replaces, trade, attachments, payDate };
}

/** The same payment again, to be corrected. */
export function replacementValues(content: InstructionContent, earliestPayDate: string): FormValues {
  const payDate = content.payDate < earliestPayDate ? earliestPayDate : content.payDate;
  return { ...valuesOf(content), number: "", replaces: content.id, payDate };
}

/** The request's body. A box that the type or currency hides is left out, so nothing unseen is ever signed. */
export function bodyOf({ payee, trade, period, attachments, ...values }: FormValues): Record<string, unknown> {
  const tradeGiven = hasTrade(values.type) && Object.values(trade).some((typed) => typed.trim());
  return {
    ...values,
    payee: { ...payee, [values.currency === "CNY" ? "bic" : "bankCode"]: "" },
    trade: tradeGiven ? trade : null,
    period: isFee(values.type) ? period : "",
    attachments: attachments.map(({ name, sha256 }) => ({ name, sha256 })),
  };
}
