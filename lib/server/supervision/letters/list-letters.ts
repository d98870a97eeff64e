import { z } from "zod";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { LETTER_STATUSES } from "@/lib/domain/supervision/letter";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { fundIdOf } from "@/lib/server/platform/access/funds";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { db, now } from "@/lib/server/platform/runtime";
import { type LetterView, letterViews } from "./get-letter";
import { findLetter, visibleLetters } from "./letter-access";

export const letterFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
    instruction: uuidText,
    status: z.enum(LETTER_STATUSES),
    from: z.enum(PARTIES),
    needs: z.literal("us").describe("Only what the caller's side must answer, re-check or report"),
    cursor: uuidText,
  })
  .partial();
export type LetterFilter = z.output<typeof letterFilterSchema>;

export const lettersNeeding = ({ organisationId }: Actor, today: string): Prisma.LetterWhereInput => ({
  OR: [
    { recipientId: organisationId, status: "awaiting-reply" },
    { senderId: organisationId, status: "replied" },
    { senderId: organisationId, reportFrom: { lte: today } },
  ],
});

/** Newest first. */
export async function listLetters(
  actor: Actor,
  { fund, instruction, status, from, needs, cursor }: LetterFilter,
): Promise<Paged<LetterView>> {
  const fundId = await fundIdOf(actor, fund);
  const { orderBy, past } = keyset({ sentAt: "desc", id: "desc" }, cursor && (await findLetter(actor, cursor)));
  const AND = [await visibleLetters(actor), needs ? lettersNeeding(actor, beijingDate(now())) : {}, past];
  const where = { fundId, instructionId: instruction, status, content: from && { path: ["from"], equals: from }, AND };
  const rows = await db().letter.findMany({ where, orderBy, take: PAGE.take });
  return PAGE.show(rows, lastId, (shown) => letterViews(actor, shown));
}
