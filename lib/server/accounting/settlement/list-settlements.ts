import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { dateText, optionalText, uuidText } from "@/lib/domain/platform/text";
import { findFund } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";
import { visibleSettlements } from "./access";
import { cursorAfter, PAGE_SIZE, pageAt, type SettlementView, viewSettlements } from "./views";

export const datedFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), from: dateText, to: dateText, cursor: uuidText })
  .partial();
export type DatedFilter = z.output<typeof datedFilterSchema>;

export const fundIdIn = async (actor: Actor, { fund }: DatedFilter): Promise<string | undefined> =>
  fund ? (await findFund(actor, fund)).id : undefined;

/** Net settlements, the latest day first. */
export async function listSettlements(
  actor: Actor,
  filter: DatedFilter,
): Promise<{ items: SettlementView[]; nextCursor: string | null }> {
  const rows = await db().settlement.findMany({
    where: {
      type: "REDEMPTION",
      fundId: await fundIdIn(actor, filter),
      date: { gte: filter.from, lte: filter.to },
      AND: await visibleSettlements(actor),
    },
    orderBy: [{ date: "desc" }, { id: "desc" }],
    ...pageAt(filter.cursor),
  });
  const viewed = await viewSettlements(actor, rows.slice(0, PAGE_SIZE));
  return { items: viewed.map(({ view }) => view), nextCursor: cursorAfter(rows) };
}
