import { z } from "zod";
import { eachFigure } from "@/lib/domain/accounting/settlement/figures";
import { SETTLEMENT_KINDS } from "@/lib/domain/agreements/terms/money-terms";
import type { Actor } from "@/lib/domain/platform/actor";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import type { Paged } from "@/lib/domain/platform/paged";
import { toIso } from "@/lib/domain/platform/time";
import type { RegistrarFigures } from "@/lib/server/generated/prisma/client";
import { fundIdOf, fundNames, listOpenFunds } from "@/lib/server/platform/access/funds";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { grantedBy } from "./access";
import type { DatedFilter } from "./list-settlements";

const amountsSchema = z.object(eachFigure(() => z.string()));

export const figuresViewSchema = z.object({
  id: z.string(),
  fundCode: z.string(),
  currency: z.enum(CURRENCIES),
  tradeDate: z.string(),
  revision: z.int(),
  amounts: amountsSchema,
  settleDates: z.record(z.enum(SETTLEMENT_KINDS), z.string()),
  dueAt: z.string(),
  receivedAt: z.string(),
  late: z.boolean(),
  importedBy: z.string(),
  filename: z.string().nullable(),
});
export type FiguresView = z.infer<typeof figuresViewSchema>;

export const figuresViewOf = ({ fundId: _, ...row }: RegistrarFigures, fundCode: string): FiguresView => ({
  ...row,
  fundCode,
  currency: row.currency,
  amounts: row.amounts,
  settleDates: row.settleDates,
  dueAt: toIso(row.dueAt),
  receivedAt: toIso(row.receivedAt),
  late: row.receivedAt > row.dueAt,
});

/** Every revision of the registrar's figures, the latest trade date first. */
export async function listFigures(actor: Actor, filter: DatedFilter): Promise<Paged<FiguresView>> {
  const visible = sideOf(actor)
    ? { fundId: { in: (await listOpenFunds(actor)).map(({ id }) => id) } }
    : await grantedBy(actor, "tradeDate");
  const last = filter.cursor && (await db().registrarFigures.findFirst({ where: { id: filter.cursor, AND: visible } }));
  const { orderBy, past } = keyset({ tradeDate: "desc", fundId: "asc", currency: "asc", revision: "desc" }, last);
  const tradeDate = { gte: filter.from, lte: filter.to };
  const where = { fundId: await fundIdOf(actor, filter.fund), tradeDate, AND: [visible, past] };
  const rows = await db().registrarFigures.findMany({ where, orderBy, take: PAGE.take });
  const named = await fundNames(rows);
  return PAGE.show(rows, lastId, (shown) => shown.map((row) => figuresViewOf(row, named(row.fundId).code)));
}
