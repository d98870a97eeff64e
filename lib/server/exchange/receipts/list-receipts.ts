import { z } from "zod";
import { accountLabelSchema, labelOf } from "@/lib/domain/cash/naming";
import { ENTRY_KINDS } from "@/lib/domain/cash/position";
import type { Actor } from "@/lib/domain/platform/actor";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { leftOutSchema } from "@/lib/domain/platform/period";
import { amount, currency, date, id } from "@/lib/domain/platform/shapes";
import { offsetCursor, PAGE } from "@/lib/server/platform/paging";
import { findReceipts, receiptFilterSchema, receiptTotalsSchema } from "./find-receipts";
import { loadReceipts, partiesOf, type Receipt, UNDOINGS } from "./load-receipts";

export const receiptListQuerySchema = receiptFilterSchema.extend({ cursor: offsetCursor.optional() });

const receiptViewSchema = accountLabelSchema.extend({
  number: z.string(),
  fundCode: z.string(),
  fundName: z.string(),
  seq: z.int(),
  kind: z.enum(ENTRY_KINDS),
  currency,
  amount: amount.describe("Debits are negative"),
  valueDate: date,
  reference: z.string().nullable(),
  counterparty: z.string().nullable(),
  memo: z.string(),
  instruction: z.object({ id, number: z.string() }).nullable(),
  undone: z.object({ how: z.enum(UNDOINGS), by: z.string().describe("The later receipt's number") }).nullable(),
  corrected: z.boolean(),
});
export type ReceiptView = z.infer<typeof receiptViewSchema>;

export const receiptListSchema = z.object({
  from: date,
  to: date,
  leftOut: leftOutSchema,
  isAnyGranted: z.boolean().describe("False if all that was asked for is left out"),
  count: z.int(),
  totals: receiptTotalsSchema,
  items: z.array(receiptViewSchema),
  nextCursor: z.int().nullable(),
});
export type ReceiptList = z.infer<typeof receiptListSchema>;

export function receiptViewOf(receipt: Receipt): ReceiptView {
  const { number, account, entry, instruction, undone, corrections } = receipt;
  const { fundCode, fundName, currency } = account;
  const { seq, kind, valueDate, reference } = entry;
  return {
    ...{ number, fundCode, fundName, ...labelOf(account), seq, kind, currency, valueDate, reference, undone },
    amount: toDecimal(entry.amount, currency),
    counterparty: partiesOf(receipt)[entry.amount > 0n ? "payer" : "payee"].name || null,
    memo: instruction?.content.purpose ?? entry.memo,
    instruction: instruction && { id: instruction.id, number: instruction.content.number },
    corrected: corrections.length > 0,
  };
}

export async function listReceipts(
  actor: Actor,
  { cursor = 0, ...filter }: z.output<typeof receiptListQuerySchema>,
): Promise<ReceiptList> {
  const { scope, keys, count, totals } = await findReceipts(actor, filter, { skip: cursor, take: PAGE.take });
  const { items, nextCursor } = PAGE.cutAt(cursor, keys);
  const { from, to, leftOut, isAnyGranted } = scope;
  return {
    from,
    to,
    leftOut,
    isAnyGranted,
    count,
    totals,
    nextCursor,
    items: (await loadReceipts(actor, items)).map(receiptViewOf),
  };
}
