import { z } from "zod";
import { bookingContentSchema, DIRECTIONS, isMovementKind, movementSchema } from "@/lib/domain/cash/booking";
import { accountLabelSchema, askedAccount, labelOf } from "@/lib/domain/cash/naming";
import { ENTRY_KINDS } from "@/lib/domain/cash/position";
import { receiptNumberOf } from "@/lib/domain/cash/receipt-number";
import type { Actor } from "@/lib/domain/platform/actor";
import { CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import { parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import type { Paged } from "@/lib/domain/platform/paged";
import { amount, id } from "@/lib/domain/platform/shapes";
import { dateText, momentText, optionalText } from "@/lib/domain/platform/text";
import { visibleBookings } from "@/lib/server/cash/bookings/booking-access";
import { entryCorrectionSchema, loadEntryCorrections } from "@/lib/server/cash/corrections/entry-corrections";
import type { CashEntry, Prisma } from "@/lib/server/generated/prisma/client";
import { findFund, fundNames } from "@/lib/server/platform/access/funds";
import { datesIn, reachOf } from "@/lib/server/platform/access/grants";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { containing } from "@/lib/server/platform/database/containing";
import { paging, seqText } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { type Account, findAccount } from "./find-account";

export const entryFilterSchema = z
  .object({
    currency: z.enum(CURRENCIES).describe("CNY, unless the fund has none"),
    account: askedAccount,
    kind: z.enum(ENTRY_KINDS),
    direction: z.enum(DIRECTIONS),
    from: dateText.describe("First value date"),
    to: dateText.describe("Last value date"),
    q: optionalText(100).describe("Text in the memo or the bank's reference, or an exact amount"),
    cursor: z.coerce.number().int().min(1).max(2_000_000_000),
    limit: z.coerce.number().int().min(1).max(500),
  })
  .partial();
export type EntryFilter = z.output<typeof entryFilterSchema>;

export const entryViewSchema = movementSchema.extend({
  ...accountLabelSchema.shape,
  seq: z.int(),
  kind: z.enum(ENTRY_KINDS),
  balanceAfter: amount,
  at: momentText,
  instruction: z.object({ id, number: z.string(), purpose: z.string() }).nullable(),
  booking: bookingContentSchema.nullable(),
  /** How far its reversal has come, if it has one that the person asking may see. */
  reversal: z.enum(["pending", "booked"]).nullable(),
  reversible: z.boolean(),
  correctable: z.boolean(),
  receipt: z.string().nullable().describe("Its receipt's number. Null for what the bank did not do"),
  corrections: z
    .array(entryCorrectionSchema)
    .describe("Oldest first. `reference` is as last corrected, and `valueDate` as posted"),
  corrects: z
    .int()
    .nullable()
    .describe("For the two entries that carry money to another value date: the entry corrected"),
});
export type EntryView = Omit<z.infer<typeof entryViewSchema>, "at"> & { at: Date };

async function matching(q: string, accountId: string, currency: Currency): Promise<Prisma.CashEntryWhereInput> {
  const amount = parseAmount(q, currency, { allowNegative: true });
  const corrected = await db().correctedEntry.findMany({
    where: { accountId, reference: containing(q) },
    select: { entrySeq: true },
  });
  return {
    OR: [
      { seq: { in: corrected.map(({ entrySeq }) => entrySeq) } },
      { memo: containing(q) },
      { reference: containing(q) },
      { amount: { in: amount.ok ? [amount.value, -amount.value] : [] } },
    ],
  };
}

/** By instruction id. On the account where a transfer arrives, the other party is its payer. */
async function payersOf(rows: CashEntry[]): Promise<Map<string, string>> {
  const ids = rows.filter(({ kind }) => kind === "TRANSFER_IN" || kind === "TRANSFER_BACK").map((row) => row.sourceId);
  if (ids.length === 0) return new Map();
  const transfers = await db().instruction.findMany({
    where: { id: { in: ids } },
    select: { id: true, content: true },
  });
  return new Map(transfers.map(({ id, content }) => [id, content.payer.name]));
}

export async function entryViews(actor: Actor, rows: CashEntry[], account: Account): Promise<EntryView[]> {
  const { currency } = account;
  const sources = { in: rows.map(({ sourceId }) => sourceId) };
  const [fundOf, payers, correctionsOf, instructions, bookings] = await Promise.all([
    fundNames([account]),
    payersOf(rows),
    loadEntryCorrections(rows),
    db().instruction.findMany({
      where: { id: sources, AND: await visibleInstructions(actor) },
      select: { id: true, number: true, payeeName: true, purpose: true },
    }),
    db().booking.findMany({
      where: { OR: [{ id: sources }, { reversesId: sources, status: "pending" }], AND: await visibleBookings(actor) },
    }),
  ]);
  return rows.map((row) => {
    const { seq, kind, amount, balanceAfter, valueDate, at, reference, memo, sourceId } = row;
    const { corrections, corrects } = correctionsOf(row);
    const instruction = instructions.find(({ id }) => id === sourceId);
    const booking = bookings.find(({ id }) => id === sourceId);
    const party = instruction && (payers.get(sourceId) ?? instruction.payeeName);
    // An instruction that takes a booking's place offsets it under the booking's own id.
    const isOffset = kind === "REVERSAL" && !booking?.reversesId;
    const awaitsReversal = bookings.some(({ reversesId, status }) => reversesId === sourceId && status === "pending");
    const reversal = booking?.status === "reversed" && !isOffset ? "booked" : awaitsReversal ? "pending" : null;
    const isBanks = kind !== "OPENING" && kind !== "CORRECTION" && !isOffset;
    return {
      seq,
      kind,
      currency,
      ...labelOf(account),
      amount: toDecimal(amount, currency),
      balanceAfter: toDecimal(balanceAfter, currency),
      valueDate,
      at,
      reference: corrections.at(-1)?.to.reference ?? reference,
      memo,
      counterparty: booking ? booking.content.counterparty : (party ?? null),
      instruction: instruction
        ? { id: instruction.id, number: instruction.number, purpose: instruction.purpose }
        : null,
      booking: booking ? booking.content : null,
      reversal,
      reversible: isMovementKind(kind) && !reversal && !account.closedOn,
      correctable: isBanks,
      receipt: isBanks ? receiptNumberOf(fundOf(account.fundId).code, row) : null,
      corrections,
      corrects,
    };
  });
}

/** One account's entries, the last posted first. */
export async function listEntries(actor: Actor, fundCode: string, filter: EntryFilter): Promise<Paged<EntryView>> {
  const { kind, direction, from, to, q, cursor, limit = 50 } = filter;
  const { id: fundId } = await findFund(actor, fundCode);
  const account = await findAccount(db(), fundId, filter);
  const { id: accountId, currency } = account;
  const reach = await reachOf(actor, fundId);
  const page = paging(limit);
  const rows = await db().cashEntry.findMany({
    where: {
      accountId,
      kind,
      seq: { lt: cursor },
      valueDate: { gte: from, lte: to },
      amount: direction && (direction === "in" ? { gt: 0n } : { lt: 0n }),
      OR: reach.map((period) => ({ valueDate: datesIn(period) })),
      AND: q ? await matching(q, accountId, currency) : undefined,
    },
    orderBy: { seq: "desc" },
    take: page.take,
  });
  return page.show(rows, seqText, (shown) => entryViews(actor, shown, account));
}
