import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { dateText, optionalText, uuidText } from "@/lib/domain/platform/text";
import { fundIdOf } from "@/lib/server/platform/access/funds";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { visibleSettlements } from "./access";
import { type SettlementView, viewSettlements } from "./views";

export const datedFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), from: dateText, to: dateText, cursor: uuidText })
  .partial();
export type DatedFilter = z.output<typeof datedFilterSchema>;

/** Net settlements, the latest day first. */
export async function listSettlements(actor: Actor, filter: DatedFilter): Promise<Paged<SettlementView>> {
  const visible = await visibleSettlements(actor);
  const last = filter.cursor && (await db().settlement.findFirst({ where: { id: filter.cursor, AND: visible } }));
  const { orderBy, past } = keyset({ date: "desc", id: "desc" }, last);
  const where = { fundId: await fundIdOf(actor, filter.fund), date: { gte: filter.from, lte: filter.to } };
  const rows = await db().settlement.findMany({
    where: { ...where, type: "REDEMPTION", AND: [visible, past] },
    orderBy,
    take: PAGE.take,
  });
  return PAGE.show(rows, lastId, async (shown) => (await viewSettlements(actor, shown)).map(({ view }) => view));
}
