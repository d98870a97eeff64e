import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { ASKS_EARLIER_DAY } from "@/lib/server/supervision/facts/list-pools";
import { ASKED_FUNDS, isNews, rowsFor, type Source } from "@/lib/server/work/items/source";

/** One for each entry, however many funds it named. Only this custodian's funds are counted. */
const ENTRIES = `
  SELECT * FROM (
    SELECT 'pool:' || min(p."id"::text) AS "key", p."kind", p."enteredAt", min(p."effectiveFrom") AS "date",
      count(*) AS "count", min(p."askedFrom") AS "askedFrom", min(p."id"::text) AS "id"
    FROM "PoolVersion" p
    WHERE p."fundId" = ${ASKED_FUNDS} AND p."acceptsId" IS NULL AND (p."askedFrom" IS NULL OR ${ASKS_EARLIER_DAY})
    GROUP BY p."kind", p."enteredAt", p."digest"
  ) e WHERE ${isNews(`e."key"`, `e."enteredAt"`)} ORDER BY e."enteredAt" DESC`;

type Entry = { key: string; id: string; kind: Stored.PoolKind; date: string; askedFrom: string | null; count: number };

export const pools: Source = {
  ...{ for: ["custodian"], follows: ["pool"] },
  async read(asking) {
    return (await rowsFor<Entry>(asking, ENTRIES)).map(({ key, id, kind, date, askedFrom, count }) => ({
      ...{ key, group: "confirm", to: { roles: CUSTODY_STAFF }, dismissible: true },
      text: askedFrom ? "pools.inbox.backdated" : "pools.inbox.entered",
      params: { kind, count, date: askedFrom ?? date },
      href: count === 1 ? `/facts/pools/${id}` : `/facts/pools?${askedFrom ? "show=backdated" : `kind=${kind}`}`,
    }));
  },
};
