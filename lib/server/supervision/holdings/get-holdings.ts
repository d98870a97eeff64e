import { z } from "zod";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { findValuationDay, type ValuationAddress } from "@/lib/server/accounting/valuation/get-valuation";
import { sidesSeen } from "@/lib/server/accounting/valuation/valuation-view";
import type { Holding, Trade } from "@/lib/domain/agreements/limits/fund-day";
import { db } from "@/lib/server/platform/runtime";

const versionNumber = z.coerce.number().int().min(1).max(1_000_000).optional();

export const holdingsQuerySchema = z.object({
  side: z.enum(PARTIES).optional().describe("For an auditor whom both sides have granted"),
  version: versionNumber.describe("Of the table. The last unless given"),
  tradesVersion: versionNumber,
});

const versionSchema = z.object({
  version: z.int(),
  digest: z.string(),
  fileName: z.string().nullable(),
  reason: z.string().nullable(),
  importedBy: z.string(),
  importedAt: z.string(),
});
export type BookVersion = z.infer<typeof versionSchema>;

const linesOf = <Line>(): z.ZodType<Line[]> =>
  z.array(z.looseObject({})).describe("As they were entered") as z.ZodType as z.ZodType<Line[]>;

export const holdingsDetailSchema = z.object({
  ...{ fundCode: z.string(), fundName: z.string(), date: z.string(), side: z.enum(PARTIES) },
  sides: z.array(z.enum(PARTIES)).describe("Whose books the asker may read"),
  table: z
    .object({
      version: z.int(),
      totalAssets: z.string(),
      liabilities: z.string(),
      netAssets: z.string(),
      holdings: linesOf<Holding>(),
    })
    .nullable(),
  trades: z.object({ version: z.int(), trades: linesOf<Trade>() }).nullable(),
  tableVersions: z.array(versionSchema),
  tradeVersions: z.array(versionSchema),
});
export type HoldingsDetail = z.infer<typeof holdingsDetailSchema>;

const LAST_FIRST = { version: "desc" } as const;
const VERSION = {
  version: true,
  digest: true,
  fileName: true,
  reason: true,
  importedById: true,
  importedAt: true,
} as const;

/** One side's table and trades for a fund's day, with all their versions. The other side's are not found. */
export async function getHoldings(
  actor: Actor,
  address: ValuationAddress,
  query: z.output<typeof holdingsQuerySchema> = {},
): Promise<HoldingsDetail> {
  const day = await findValuationDay(actor, address);
  const sides = PARTIES.filter((one) => sidesSeen(day).includes(one));
  const side = sides.find((one) => one === (query.side ?? one));
  if (!side) throw notFound();
  const where = { fundId: day.fund.id, side, date: day.date };
  const [table, trades, tableVersions, tradeVersions] = await Promise.all([
    db().holdingsTable.findFirst({
      where: { ...where, version: query.version },
      orderBy: LAST_FIRST,
      select: { version: true, totalAssets: true, liabilities: true, netAssets: true, holdings: true },
    }),
    db().tradeTable.findFirst({
      where: { ...where, version: query.tradesVersion },
      orderBy: LAST_FIRST,
      select: { version: true, trades: true },
    }),
    db().holdingsTable.findMany({ where, orderBy: LAST_FIRST, select: VERSION }),
    db().tradeTable.findMany({ where, orderBy: LAST_FIRST, select: VERSION }),
  ]);
  if ((query.version && !table) || (query.tradesVersion && !trades)) throw notFound();
  const ids = [...tableVersions, ...tradeVersions].map(({ importedById }) => importedById);
  const people = await db().person.findMany({ where: { id: { in: ids } }, select: { id: true, name: true } });
  const shown = ({ importedById, importedAt, ...version }: (typeof tableVersions)[number]): BookVersion => ({
    ...{ ...version, importedAt: toIso(importedAt) },
    importedBy: people.find(({ id }) => id === importedById)?.name ?? "",
  });
  return {
    ...{ fundCode: day.fund.code, fundName: day.fund.name, date: day.date, side, sides, table, trades },
    ...{ tableVersions: tableVersions.map(shown), tradeVersions: tradeVersions.map(shown) },
  };
}
