import type { InstructionContent } from "@/lib/domain/instructions/content";
import { feeMonthOf } from "@/lib/domain/instructions/debts/fee-months";
import { type TextField, textsIn } from "@/lib/domain/instructions/text-fields";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { formatAmount } from "@/lib/domain/platform/money/money";
import type { FileRef } from "@/lib/domain/platform/text";
import { isDate } from "@/lib/domain/platform/time";

/** What is in the form's boxes, shown or not. */
export interface FormValues extends Record<TextField, string> {
  fundCode: string;
  number: string;
  type: string;
  currency: Currency;
  amount: string;
  payDate: string;
  arriveBy: string;
  period: string;
  purpose: string;
  replaces: string;
  topUpOf: string;
  totalOwed: string;
  payee: Record<"name" | "account" | "bankName" | "bankCode" | "bic", string>;
  trade: Record<"tradeDate" | "tradeNumber" | "settlementMethod" | "counterparty", string>;
  attachments: FileRef[];
}

export const isFee = (type: string): boolean => FEE_TYPES.some((fee) => fee === type);
export const hasTrade = (type: string): boolean => type === "INTERBANK";

export const defaultFeeMonth = (payDate: string): string => (isDate(payDate) ? feeMonthOf({ payDate }) : "");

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
    ...textsIn({}),
    replaces: "",
    topUpOf: "",
    totalOwed: "",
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
    period: isFee(type) ? feeMonthOf(content) : "",
    ...textsIn(content),
    replaces: content.replaces ?? "",
    topUpOf: content.topUpOf ?? "",
    totalOwed: content.totalOwed ? formatAmount(content.totalOwed, currency) : "",
    payee: payeeValues(content.payee),
    trade: trade ? { ...trade, counterparty: trade.counterparty ?? "" } : blank.trade,
  };
}

/** Another payment like an earlier one. What belonged to that payment alone is left behind. */
export function copiedValues(content: InstructionContent, payDate: string): FormValues {
  const { number, replaces, topUpOf, totalOwed, trade, attachments } = blankValues(content.fundCode, payDate);
  const period = isFee(content.type) ? defaultFeeMonth(payDate) : "";
  return { ...valuesOf(content), number, period, replaces, topUpOf, totalOwed, trade, attachments, payDate };
}

/** A further payment on the same fee month or trade. It names the first payment, even when begun from a later one. */
export function topUpValues(content: InstructionContent, payDate: string): FormValues {
  return {
    ...valuesOf(content),
    number: "",
    amount: "",
    replaces: "",
    topUpOf: content.topUpOf ?? content.id,
    payDate,
  };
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
    totalOwed: values.topUpOf ? values.totalOwed : "",
    attachments: attachments.map(({ name, sha256 }) => ({ name, sha256 })),
  };
}
