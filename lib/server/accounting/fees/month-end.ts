import { monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { beijingDate } from "@/lib/domain/platform/time";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, now } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import { closeMonths } from "./close-months";

/** Few enough that a payment never waits long for its fund's lock. */
const FUNDS_PER_WRITE = 50;

const STALE_FUNDS = `
  SELECT coalesce(json_agg("fundId"), '[]')::text AS json FROM (
    SELECT b."fundId" FROM "FeeBook" b JOIN "Fund" f ON f."id" = b."fundId"
    WHERE b."nextMonth" < $1 OR b."termsId" <> f."termsId" OR b."calendarVersion" <> (SELECT "calendarVersion" FROM "Installation")
    UNION
    SELECT m."fundId" FROM "FeeMonth" m WHERE m."waitsFor" = 'account' AND EXISTS (
      SELECT FROM "ListEntry" e WHERE e."fundId" = m."fundId" AND e."kind" = 'ACCOUNT' AND e."item" ->> 'purpose' = m."type"
        AND e."from" <= $2::timestamptz AND (e."until" IS NULL OR e."until" > $2::timestamptz))
  ) stale WHERE NOT EXISTS (SELECT FROM "Fund" f WHERE f."id" = stale."fundId" AND f."closedOn" IS NOT NULL)`;

/** Closes every month that has ended, however long ago, in every fund. Running it twice or twice at once does no harm. */
export async function runMonthEnd(): Promise<void> {
  const moment = now();
  const fundIds = await queryJson<string[]>(db(), STALE_FUNDS, monthOf(beijingDate(moment)), moment.toISOString());
  const failures: unknown[] = [];
  for (let at = 0; at < fundIds.length; at += FUNDS_PER_WRITE) {
    const some = fundIds.slice(at, at + FUNDS_PER_WRITE);
    await write(null, some, (w) => closeMonths(w, some)).catch((error: unknown) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}
