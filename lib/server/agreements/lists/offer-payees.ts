import { z } from "zod";
import { listItemSchema, PURPOSE_OF } from "@/lib/domain/agreements/lists/entry";
import type { Actor } from "@/lib/domain/platform/actor";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { searchByName } from "@/lib/domain/platform/name-search";
import { optionalText } from "@/lib/domain/platform/text";
import { findFund } from "@/lib/server/platform/access/funds";
import { runtime } from "@/lib/server/platform/runtime";
import { inForceAt, notifiedAccount } from "./notified-account";

const MAX_OFFERED = 200;

export const offerFilterSchema = z.object({ type: z.enum(INSTRUCTION_TYPES), q: optionalText(120) }).partial();

export const offerSchema = z.object({
  notified: listItemSchema.nullable().describe("The account that this type of instruction pays into"),
  book: z.array(listItemSchema),
  more: z.boolean().describe("The book has more; narrow it with q"),
});
export type PayeeOffer = z.output<typeof offerSchema>;

/** The payees that the instruction form offers: only those that count now. */
export async function offerPayees(
  actor: Actor,
  fundCode: string,
  { type, q }: z.output<typeof offerFilterSchema>,
): Promise<PayeeOffer> {
  const { id, managerId } = await findFund(actor, fundCode);
  const { db, clock } = runtime();
  const now = clock.now();
  const purpose = type && PURPOSE_OF[type];
  // Pinyin initials are matched here, so a search reads the whole book.
  const book = await db.listEntry.findMany({
    where: { managerId, kind: "PAYEE", AND: inForceAt(now) },
    orderBy: [{ name: "asc" }, { id: "asc" }],
    select: { item: true },
    take: q ? undefined : MAX_OFFERED + 1,
  });
  const rows = searchByName(book, q ?? "", ({ item }) => [`${item.name} ${item.account ?? ""}`]);
  return {
    notified: purpose ? await notifiedAccount(db, id, purpose, now) : null,
    book: rows.slice(0, MAX_OFFERED).map(({ item }) => item),
    more: rows.length > MAX_OFFERED,
  };
}
