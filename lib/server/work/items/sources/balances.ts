import { balancePath } from "@/lib/domain/cash/balance-confirmation";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { DAY_MS } from "@/lib/domain/platform/time";
import { IS_CHANGED, IS_KEY_STOLEN, LATER_ONES } from "@/lib/server/cash/balance-confirmations/since-asked";
import { ASKED_FUNDS, type Asking, type Item, rowsFor, type Source } from "@/lib/server/work/items/source";

/** By then its audit is over. Its page and its print still say what befell it. */
const WATCHED_MS = 400 * DAY_MS;

const GRANTED = `EXISTS (
  SELECT FROM "AuditGrant" g WHERE (g."fundId", g."auditorId") = (c."fundId", c."auditorId") AND g."revokedAt" IS NULL
    AND c."date" BETWEEN coalesce(g."fromDate", c."date") AND coalesce(g."toDate", c."date"))`;

const RECENT = `FROM "BalanceConfirmation" c WHERE c."decidedAt" > $3::timestamptz AND ${GRANTED}`;

const undermined = (whose: string): string => `
  SELECT c."id", c."fundId", c."date", c."content" ->> 'fundName' AS "fund", c."content" ->> 'number' AS "number"
  ${RECENT} AND ${whose} AND c."status" = 'confirmed'
    AND NOT EXISTS (SELECT FROM ${LATER_ONES} AND n."status" IN ('pending', 'confirmed'))
    AND (${IS_CHANGED} OR ${IS_KEY_STOLEN})
  ORDER BY c."decidedAt", c."id"`;

const ANSWERED = `
  SELECT c."date", c."status", count(*)::int AS "count" ${RECENT} AND c."auditorId" = $1::uuid
    AND c."status" IN ('confirmed', 'declined') GROUP BY 1, 2 ORDER BY 1, 2`;

const watchedFrom = ({ now }: Asking): string => new Date(+now - WATCHED_MS).toISOString();

async function underminedItems(asking: Asking, whose: string, to: Item["to"]): Promise<(Item & { fundId: string })[]> {
  type Row = Record<"id" | "fundId" | "date" | "fund" | "number", string>;
  return (await rowsFor<Row>(asking, undermined(whose), watchedFrom(asking))).map(({ id, fundId, ...params }) => ({
    ...{ key: `balance:${id}:outdated`, group: "cash", to, dismissible: true, fundId },
    ...{ text: "balances.tasks.outdated", params, href: balancePath(id) },
  }));
}

/** The bank has given its word on a balance that is no longer true, until someone asks for it afresh. */
export const outdatedBalances: Source = {
  // A payment can be confirmed with an earlier value date.
  ...{ for: ["custodian"], followsInstructions: true, byFund: true },
  read: (asking) => underminedItems(asking, `c."fundId" = ${ASKED_FUNDS}`, { roles: CUSTODY_STAFF }),
};

/** An audit firm follows no fund's log, so it is asked by the clock. A day's answers are one piece of news. */
export const balanceAnswers: Source = {
  ...{ for: ["auditor"], byClock: true },
  async read(asking) {
    const to = { roles: ["auditor"] } as const;
    type Row = { date: string; status: "confirmed" | "declined"; count: number };
    const answers = (await rowsFor<Row>(asking, ANSWERED, watchedFrom(asking))).map(
      ({ date, status, count }): Item => ({
        ...{ key: `balances:${date}:${status}:${count}`, group: "cash", to, dismissible: true },
        ...{ text: `balances.tasks.${status}`, params: { date, count } },
        href: `/receipts/balances?date=${date}&status=${status}`,
      }),
    );
    return [...(await underminedItems(asking, `c."auditorId" = $1::uuid`, to)), ...answers];
  },
};
