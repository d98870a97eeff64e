import { type FundDay, subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import { spellingsOf } from "@/lib/domain/agreements/limits/spellings";
import { type Facts, PARTY_ROLES } from "@/lib/domain/agreements/limits/vocabulary";
import { fundSubject } from "@/lib/domain/supervision/facts/stated-facts";
import { type ListLine, listsOn } from "@/lib/domain/supervision/runs/day-lists";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { ownFactsOn } from "@/lib/server/supervision/facts/facts-on";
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

function partiesIn(stated: Iterable<Facts | undefined>): string[] {
  const names = new Set<string>();
  for (const facts of stated) for (const role of PARTY_ROLES) if (facts?.[role]) names.add(String(facts[role]));
  return [...names].map(subjectKey);
}

export type DayLoader = (pinned: PinnedDay) => Promise<FundDay>;

/** Builds days from their pinned inputs, on one organisation's books. What several funds share is read once. */
export function dayLoader(tx: Tx, organisationId: string): DayLoader {
  const factsRead = new Map<string, Map<string, Facts | undefined>>();
  const poolsRead = new Map<string, ReadonlySet<string> | undefined>();

  async function factsOf({ date, inputs: { factsUpTo } }: PinnedDay, keys: string[]): Promise<[string, Facts][]> {
    const read = factsRead.get(`${date} ${factsUpTo}`) ?? new Map<string, Facts | undefined>();
    factsRead.set(`${date} ${factsUpTo}`, read);
    const unread = [...new Set(keys.filter((key) => !read.has(key)))];
    const fresh = await ownFactsOn(tx, organisationId, date, unread, factsUpTo);
    for (const key of unread) read.set(key, fresh.get(key));
    return keys.map((key) => [key, read.get(key)]).filter((entry): entry is [string, Facts] => entry[1] !== undefined);
  }

  async function poolOf(digest: string | undefined): Promise<ReadonlySet<string> | undefined> {
    if (digest && !poolsRead.has(digest)) poolsRead.set(digest, (await poolContents(tx, [digest])).get(digest));
    return digest ? poolsRead.get(digest) : undefined;
  }

  return async (pinned) => {
    const { fundId, date, tableId, tradesId, termsId, inputs } = pinned;
    const { previousNetAssets, illiquidFrom, listChanges } = inputs;
    const { listLines, trades, ...table } = await queryJson<Books>(tx, BOOKS, tableId, tradesId, sqlArray(listChanges));
    const { supervision, lists } = await termsOf(tx, termsId);
    const lines = [...table.holdings, ...(trades ?? [])];
    const stated = new Map(await factsOf(pinned, [fundSubject(fundId), ...lines.flatMap(spellingsOf)]));
    const parties = await factsOf(pinned, partiesIn([...stated.values(), ...lines.map(({ facts }) => facts)]));
    for (const [key, facts] of parties) stated.set(key, facts);
    return {
      ...{ date, terms: supervision, ...table, previousNetAssets, illiquidFrom, trades: trades ?? undefined },
      facts: stated,
      fundFacts: stated.get(fundSubject(fundId)),
      lists: {
        ...listsOn(date, listLines, listChanges, lists.openMarketWithoutList),
        pool: await poolOf(inputs.pool),
        theme: await poolOf(inputs.theme),
      },
    };
  };
}
