import { z } from "zod";
import { type Amounts, eachFigure, type SettleDates } from "@/lib/domain/accounting/settlement/figures";
import { SETTLEMENT_KINDS } from "@/lib/domain/agreements/terms/money-terms";
import type { Actor } from "@/lib/domain/platform/actor";
import { CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import { toIso } from "@/lib/domain/platform/time";
import type { RegistrarFigures } from "@/lib/server/generated/prisma/client";
import { fundNames, listOpenFunds } from "@/lib/server/platform/access/funds";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { db } from "@/lib/server/platform/runtime";
import { grantedBy } from "./access";
import { type DatedFilter, fundIdIn } from "./list-settlements";
import { cursorAfter, PAGE_SIZE, pageAt } from "./views";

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
  currency: row.currency as Currency,
  amounts: row.amounts as Amounts,
  settleDates: row.settleDates as SettleDates,
  dueAt: toIso(row.dueAt),
  receivedAt: toIso(row.receivedAt),
  late: row.receivedAt > row.dueAt,
});

/** Every revision of the registrar's figures, the latest trade date first. */
export async function listFigures(
  actor: Actor,
  filter: DatedFilter,
): Promise<{ items: FiguresView[]; nextCursor: string | null }> {
  const visible = sideOf(actor)
    ? { fundId: { in: (await listOpenFunds(actor)).map(({ id }) => id) } }
    : await grantedBy(actor, "tradeDate");
  const rows = await db().registrarFigures.findMany({
    where: { fundId: await fundIdIn(actor, filter), tradeDate: { gte: filter.from, lte: filter.to }, AND: visible },
    orderBy: [{ tradeDate: "desc" }, { fundId: "asc" }, { currency: "asc" }, { revision: "desc" }],
    ...pageAt(filter.cursor),
  });
  const named = await fundNames(rows);
  const items = rows.slice(0, PAGE_SIZE).map((row) => figuresViewOf(row, named(row.fundId).code));
  return { items, nextCursor: cursorAfter(rows) };
}
