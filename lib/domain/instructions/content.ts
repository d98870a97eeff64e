import { z } from "zod";
import { INSTRUCTION_TYPES, SETTLEMENT_METHODS } from "@/lib/domain/platform/instruction-types";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { fromDecimal, parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { fieldValue } from "@/lib/domain/platform/refusal";
import { amount, currency, date, fileRef, id } from "@/lib/domain/platform/shapes";
import { storedJsonReader } from "@/lib/domain/platform/stored-json";
import type { InstructionInput, TypedInstruction } from "./input";
import { forEachText, textsIn } from "./text-fields";

const CONTENT_FORMAT = 1;

const party = z.object({ name: z.string(), account: z.string(), bankName: z.string() });

/** All that decides a payment. Its digest is what people sign, and it never changes once sent. */
export const contentSchema = z.object({
  format: z.int(),
  installation: z.string(),
  id,
  number: z.string(),
  fundCode: z.string(),
  type: z.enum(INSTRUCTION_TYPES),
  amount,
  currency,
  amountInWords: z.string(),
  arriveBy: z.string().nullable().describe("HH:MM, Beijing time"),
  purpose: z.string(),
  payee: party.extend({ bankCode: z.string().optional(), bic: z.string().optional() }),
  payDate: date,
  ...forEachText(() => z.string().optional()),
  remarks: z.string().nullable(),
  payer: party,
  trade: z
    .object({
      tradeDate: date,
      tradeNumber: z.string(),
      settlementMethod: z.enum(SETTLEMENT_METHODS),
      counterparty: z.string().optional(),
    })
    .nullable(),
  period: z.string().nullable(),
  replaces: id.nullable(),
  // These two are absent, not null, on anything but a top-up: programs build the rest of the content themselves.
  topUpOf: id.optional().describe("On a top-up: the earlier payment of the same debt"),
  totalOwed: amount.optional().describe("On a top-up: all that the manager says is owed, with what has been paid"),
  attachments: z.array(fileRef),
});

export type InstructionContent = z.infer<typeof contentSchema>;
export type Payer = InstructionContent["payer"];

export const readContent = storedJsonReader("instruction", contentSchema);

type ContentIdentity = Pick<InstructionContent, "installation" | "id" | "number" | "fundCode" | "payer">;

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
    // A text that is not given is absent, so that programs which do not know of it sign the same content.
    ...Object.fromEntries(Object.entries(textsIn(input)).filter(([, text]) => text)),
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
