import { z } from "zod";
import { BOOKING_STATUSES, MOVEMENT_KINDS } from "@/lib/domain/cash/booking";
import { ENTRY_KINDS } from "@/lib/domain/cash/position";
import { proposalViewSchema } from "@/lib/domain/platform/proposal";
import { amount, currency, date, id } from "@/lib/domain/platform/shapes";
import { momentText } from "@/lib/domain/platform/text";
import { entryCorrectionSchema } from "@/lib/server/cash/corrections/entry-corrections";

const movement = z.object({
  currency,
  amount: amount.describe("Debits are negative"),
  valueDate: date,
  reference: z.string().nullable(),
  counterparty: z.string().nullable(),
  memo: z.string(),
});

export const bookingContentAnswer = movement.extend({
  installation: z.string(),
  id,
  fundCode: z.string(),
  kind: z.enum([...MOVEMENT_KINDS, "REVERSAL"]),
  reverses: z.object({ bookingId: id, entrySeq: z.int() }).nullable(),
});

export const bookingOutcomeAnswer = z.object({ id, status: z.enum(BOOKING_STATUSES) });

export const bookingAnswer = proposalViewSchema.extend({
  ...bookingOutcomeAnswer.shape,
  fundName: z.string(),
  content: bookingContentAnswer,
  entrySeq: z.int().nullable(),
});

export const entryAnswer = movement.extend({
  seq: z.int(),
  kind: z.enum(ENTRY_KINDS),
  balanceAfter: amount,
  at: momentText,
  instruction: z.object({ id, number: z.string(), purpose: z.string() }).nullable(),
  booking: bookingContentAnswer.nullable(),
  reversal: z.enum(["pending", "booked"]).nullable(),
  reversible: z.boolean(),
  correctable: z.boolean(),
  corrections: z
    .array(entryCorrectionSchema)
    .describe("Oldest first. `reference` is as last corrected, and `valueDate` as posted"),
  corrects: z
    .int()
    .nullable()
    .describe("For the two entries that carry money to another value date: the entry corrected"),
});
