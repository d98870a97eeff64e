import { PARTIES } from "@/lib/domain/platform/actor";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { BOOK_KEEPERS } from "@/lib/server/supervision/books/explain-books";
import { missingBooks } from "@/lib/server/supervision/books/missing-books";
import { ASKED_FUNDS, type Item, rowsFor, type Source } from "@/lib/server/work/items/source";

const OPEN = `
  SELECT count(DISTINCT "fundId") FILTER (WHERE "due" AND "unexplained" > 0) AS "differs",
    count(DISTINCT "fundId") FILTER (
      WHERE CASE $3::text WHEN 'manager' THEN "awaitsManager" ELSE "awaitsCustodian" END > 0) AS "proposed"
  FROM "BookComparison" WHERE "isOpen" AND "fundId" = ${ASKED_FUNDS}`;

/** A difference is both sides' to look into; an answer, or missing books, one side's. Each is told again daily. */
export const books: Source = {
  ...{ for: PARTIES, follows: ["books", "holdings", "trades", "terms", "fund", "matter"] },
  async read(asking) {
    const side = requireSide(asking.actor);
    const [open] = await rowsFor<Record<"differs" | "proposed", number>>(asking, OPEN, side);
    const owed = (await missingBooks(asking, asking.fundIds)).filter(({ sides }) => sides.includes(side));
    const counts = { differs: 0, proposed: 0, ...open, missing: new Set(owed.map(({ fundId }) => fundId)).size };
    return (["differs", "proposed", "missing"] as const)
      .filter((status) => counts[status] > 0)
      .map((status): Item => ({
        ...{ key: `books:${status}:${asking.today}`, group: "accounting", to: { roles: BOOK_KEEPERS } },
        ...{ text: `books.inbox.${status}`, params: { count: counts[status] } },
        href: status === "proposed" ? "/books" : `/books?status=${status}`,
      }));
  },
};
