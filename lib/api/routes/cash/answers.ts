import { z } from "zod";
import { BOOKING_STATUSES, bookingContentSchema } from "@/lib/domain/cash/booking";
import { proposalViewSchema } from "@/lib/domain/platform/proposal";
import { id } from "@/lib/domain/platform/shapes";

export const bookingOutcomeAnswer = z.object({ id, status: z.enum(BOOKING_STATUSES) });

export const bookingAnswer = proposalViewSchema.extend({
  ...bookingOutcomeAnswer.shape,
  fundName: z.string(),
  content: bookingContentSchema,
  entrySeq: z.int().nullable(),
});
