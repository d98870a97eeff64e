import type { Holding } from "@/lib/domain/agreements/limits/fund-day";
import type { Side } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { BOOK_KINDS, type BookKind, compareBooks } from "@/lib/domain/supervision/books/compare-books";
import { isDueOn } from "@/lib/domain/supervision/books/due-days";
import { standingOf } from "@/lib/domain/supervision/books/explanation";
import { pace } from "@/lib/formats/pace";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import type { Tx } from "@/lib/server/platform/database/client";
import type { Write } from "@/lib/server/platform/write";
import type { EnteredDay } from "@/lib/server/supervision/holdings/on-entered";
import { type BookTable, finderOf, latestTables, latestTrades } from "@/lib/server/supervision/holdings/stored-tables";
import { termsByFund } from "./book-terms";

export const BOOK_TABLES: Record<BookKind, BookTable> = { securities: "HoldingsTable", trades: "TradeTable" };

/** A table has hundreds of lines, so only this many funds' are in memory at once. */
const FUNDS_AT_ONCE = 25;

interface Pair {
  fundId: string;
  managerVersion: number;
  custodianVersion: number;
}

/** The funds for which both sides have books that have not been compared. It reads no lines. */
async function newPairs(tx: Tx, kind: BookKind, date: string, fundIds: string[]): Promise<Pair[]> {
  const versions = finderOf<{ fundId: string; version: number }>(BOOK_TABLES[kind], `"side"`);
  const managers = await versions(tx, "manager", date, fundIds);
  const custodians = await versions(tx, "custodian", date, managers.keys());
  if (custodians.size === 0) return [];
  const select = { fundId: true, managerVersion: true, custodianVersion: true } as const;
  const earlier = await tx.bookComparison.findMany({ where: { fundId: { in: fundIds }, kind, date }, select });
  const nameOf = (pair: Pair): string => [pair.fundId, pair.managerVersion, pair.custodianVersion].join();
  const compared = new Set(earlier.map(nameOf));
  return [...custodians.values()]
    .map(({ fundId, version }) => ({
      fundId,
      managerVersion: managers.get(fundId)?.version ?? 0,
      custodianVersion: version,
    }))
    .filter((pair) => !compared.has(nameOf(pair)));
}

async function linesOf(
  tx: Tx,
  kind: BookKind,
  side: Side,
  date: string,
  ids: string[],
): Promise<Map<string, Holding[]>> {
  const rows = await (kind === "trades" ? latestTrades : latestTables)(tx, side, date, ids);
  return new Map([...rows.values()].map((row) => [row.fundId, "trades" in row ? row.trades : row.holdings]));
}

async function comparePairs(w: Write, kind: BookKind, date: string, pairs: Pair[]): Promise<void> {
  const ids = pairs.map(({ fundId }) => fundId);
  const where = { fundId: { in: ids }, kind };
  const [calendar, terms, turn] = [await calendarOf(w), await termsByFund(w.tx, ids), pace()];
  const managers = await linesOf(w.tx, kind, "manager", date, ids);
  const custodians = await linesOf(w.tx, kind, "custodian", date, ids);
  const explanations = await w.tx.bookExplanation.findMany({ where: { ...where, until: { gte: date } } });
  const data = [];
  for (const { fundId, ...versions } of pairs) {
    await turn();
    const differences = compareBooks({ manager: managers.get(fundId) ?? [], custodian: custodians.get(fundId) ?? [] });
    const own = explanations.filter((one) => one.fundId === fundId);
    const standing = standingOf({ kind, date, differences }, own);
    const frequency = terms.get(fundId)?.supervision.books[kind];
    const due = !frequency || isDueOn(calendar, frequency, date);
    data.push({ fundId, kind, date, ...versions, due, differences, ...standing, comparedAt: w.now });
    const { total, unexplained } = standing;
    const body = { kind, date, ...versions, total, unexplained, digest: digestOf(differences) };
    w.record({ log: fundId, kind: "books.compare", audience: "both", subjectId: `books:${fundId}:${date}`, body });
  }
  await w.tx.bookComparison.deleteMany({ where: { ...where, date } });
  await w.tx.bookComparison.createMany({ data });
}

/** Compares a day as soon as both sides have brought it, and again at each new version. */
export async function compareEntered(w: Write, days: EnteredDay[]): Promise<void> {
  for (const [date, entered] of groupBy(days, (day) => day.date)) {
    for (const kind of BOOK_KINDS) {
      const pairs = await newPairs(w.tx, kind, date, [...new Set(entered.map(({ fundId }) => fundId))]);
      for (let at = 0; at < pairs.length; at += FUNDS_AT_ONCE)
        await comparePairs(w, kind, date, pairs.slice(at, at + FUNDS_AT_ONCE));
    }
  }
}
