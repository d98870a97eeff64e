import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { LETTER_STATUSES } from "@/lib/domain/supervision/letter";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { runtime } from "@/lib/server/platform/runtime";
import { type LetterView, letterViews } from "./get-letter";
import { findLetter, visibleLetters } from "./letter-access";

const PAGE_SIZE = 50;

export const letterFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
    instruction: uuidText,
    status: z.enum(LETTER_STATUSES),
    from: z.enum(["manager", "custodian"]),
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

async function olderThan(actor: Actor, cursor: string): Promise<Prisma.LetterWhereInput> {
  const { id, sentAt } = await findLetter(actor, cursor);
  return { OR: [{ sentAt: { lt: sentAt } }, { sentAt, id: { lt: id } }] };
}

/** Newest first. */
export async function listLetters(
  actor: Actor,
  { fund, instruction, status, from, needs, cursor }: LetterFilter,
): Promise<{ items: LetterView[]; nextCursor: string | null }> {
  const { db, clock } = runtime();
  const rows = await db.letter.findMany({
    where: {
      fundId: fund ? (await findFund(actor, fund)).id : undefined,
      instructionId: instruction,
      status,
      content: from && { path: ["from"], equals: from },
      AND: [
        await visibleLetters(actor),
        needs ? lettersNeeding(actor, beijingDate(clock.now())) : {},
        cursor ? await olderThan(actor, cursor) : {},
      ],
    },
    orderBy: [{ sentAt: "desc" }, { id: "desc" }],
    take: PAGE_SIZE + 1,
  });
  const items = await letterViews(actor, rows.slice(0, PAGE_SIZE));
  return { items, nextCursor: rows.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}
