import type { Payee } from "@/lib/domain/platform/banks/payee";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { fromDecimal, parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { fieldValue } from "@/lib/domain/platform/refusal";
import type { FileRef } from "@/lib/domain/platform/text";
import type { InstructionInput, Trade, TypedInstruction } from "./input";

const CONTENT_FORMAT = 1;

export interface Payer {
  name: string;
  account: string;
  bankName: string;
}

/** All that decides a payment. Its digest is what people sign, and it never changes once sent. */
export interface InstructionContent {
  format: number;
  installation: string;
  id: string;
  number: string;
  fundCode: string;
  type: InstructionType;
  amount: string;
  currency: Currency;
  amountInWords: string;
  payDate: string;
  arriveBy: string | null;
  purpose: string;
  remarks: string | null;
  payer: Payer;
  payee: Payee;
  trade: Trade | null;
  period: string | null;
  replaces: string | null;
  /** These two are absent, not null, on anything but a top-up: programs build the rest of the content themselves. */
  topUpOf?: string;
  totalOwed?: string;
  attachments: FileRef[];
}

export type ContentIdentity = Pick<InstructionContent, "installation" | "id" | "number" | "fundCode" | "payer">;

export function buildContent(input: InstructionInput, identity: ContentIdentity): InstructionContent {
  const { type, currency, payDate, purpose, payee, topUpOf, totalOwed } = input;
  const amount = fieldValue("amount", parseAmount(input.amount, currency));
  return {
    format: CONTENT_FORMAT,
    ...identity,
    type,
    amount: toDecimal(amount, currency),
    currency,
    amountInWords: input.amountInWords ?? toCapitals(amount, currency),
    payDate,
    arriveBy: input.arriveBy ?? null,
    purpose,
    remarks: input.remarks ?? null,
    payee,
    trade: input.trade ?? null,
    period: input.period ?? null,
    replaces: input.replaces ?? null,
    ...(topUpOf && { topUpOf }),
    ...(totalOwed && { totalOwed: toDecimal(fieldValue("totalOwed", parseAmount(totalOwed, currency)), currency) }),
    attachments: input.attachments ?? [],
  };
}

/** What a maker would type to get this content again. */
export function inputOf(content: InstructionContent): TypedInstruction {
  const { format: _format, installation: _installation, payer: _payer, ...typed } = content;
  return typed;
}

export const minorOf = ({ amount, currency }: Pick<InstructionContent, "amount" | "currency">): bigint =>
  fromDecimal(amount, currency);
