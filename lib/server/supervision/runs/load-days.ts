import { mainPocketTable, outsidePockets } from "@/lib/domain/accounting/exceptions/side-pocket";
import type { FundDay } from "@/lib/domain/agreements/limits/fund-day";
import { subjectsIn } from "@/lib/domain/agreements/limits/spellings";
import { fundSubject } from "@/lib/domain/supervision/facts/stated-facts";
import { type ListLine, listsOn } from "@/lib/domain/supervision/runs/day-lists";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { FactBook } from "@/lib/server/supervision/facts/fact-book";
import { poolContents } from "@/lib/server/supervision/facts/pools-on";
import type { PinnedDay } from "./pin-days";

interface Books extends Pick<FundDay, "netAssets" | "totalAssets" | "holdings"> {
  trades: FundDay["trades"] | null;
  listLines: ListLine[];
}

const BOOKS = `
  SELECT row_to_json(b)::text AS json FROM (
    SELECT t."netAssets", t."totalAssets", t."holdings",
      (SELECT "trades" FROM "TradeTable" WHERE "id" = $2::text::uuid),
      (SELECT coalesce(json_agg(e ORDER BY e."id"), '[]') FROM (
        SELECT "id", "kind", "item", "addedBy", "endedBy", "until" FROM "ListEntry"
        WHERE "fundId" = t."fundId" AND "addedBy" = ANY ($3::text::uuid[])) e) AS "listLines"
    FROM "HoldingsTable" t WHERE t."id" = $1::text::uuid) b`;

export interface LoadedDay extends FundDay {
  /** The last entry of facts that bears on it. */
  lastFactEntry: number;
}

export type DayLoader = (pinned: PinnedDay) => Promise<LoadedDay>;

/** Builds days from their pinned inputs, on one organisation's books. What several funds share is read once. */
export function dayLoader(tx: Tx, organisationId: string): DayLoader {
  let book: FactBook | undefined;
  const poolsRead = new Map<string, ReadonlySet<string> | undefined>();

  async function poolOf(digest: string | undefined): Promise<ReadonlySet<string> | undefined> {
    if (digest && !poolsRead.has(digest)) poolsRead.set(digest, (await poolContents(tx, [digest])).get(digest));
    return digest ? poolsRead.get(digest) : undefined;
  }

  return async (pinned) => {
    const { fundId, date, tableId, tradesId, termsId, inputs } = pinned;
    const { previousNetAssets, illiquidFrom, listChanges, pocketed, factsUpTo: upTo } = inputs;
    const whole = await queryJson<Books>(tx, BOOKS, tableId, tradesId, sqlArray(listChanges));
    const { listLines, trades: allTrades, ...table } = mainPocketTable(whole, pocketed);
    const trades = allTrades && pocketed ? outsidePockets(allTrades, pocketed) : allTrades;
    const { supervision, lists } = await termsOf(tx, termsId);
    if (book?.asOf.date !== date || book.asOf.upTo !== upTo) book = new FactBook({ organisationId, date, upTo });
    const { facts } = book;
    const lastFactEntry = await book.read(tx, [
      fundSubject(fundId),
      ...subjectsIn([...table.holdings, ...(trades ?? [])]),
    ]);
    return {
      ...{ date, terms: supervision, ...table, previousNetAssets, illiquidFrom, trades: trades ?? undefined },
      ...{ facts, lastFactEntry, fundFacts: facts.get(fundSubject(fundId)) },
      lists: {
        ...listsOn(date, listLines, listChanges, lists.openMarketWithoutList),
        pool: await poolOf(inputs.pool),
        theme: await poolOf(inputs.theme),
      },
    };
  };
}

/** Each item with its reading, which was begun while the one before was in hand, so that the database works meanwhile. */
export function* readAhead<Item, Read>(
  items: readonly Item[],
  read: (item: Item) => Promise<Read>,
): Generator<[Item, Promise<Read>]> {
  let waiting: [Item, Promise<Read>] | undefined;
  for (const item of items) {
    const reading = read(item);
    // Its error is met when its turn comes.
    reading.catch(() => undefined);
    if (waiting) yield waiting;
    waiting = [item, reading];
  }
  if (waiting) yield waiting;
}
