import { z } from "zod";
import { valuationViewSchema } from "@/lib/domain/accounting/valuation/view";
import {
  type Calendar,
  CALENDAR_KINDS,
  isWorkingDay,
  latestWorkingDay,
} from "@/lib/domain/agreements/calendar/calendar";
import { daysFrom } from "@/lib/domain/instructions/debts/fee-months";
import type { Actor } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { dateText, optionalText } from "@/lib/domain/platform/text";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { isSuspendedSql } from "@/lib/server/accounting/exceptions/suspensions";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { runningOn, RUNNING } from "@/lib/server/platform/access/funds";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { PAGE } from "@/lib/server/platform/paging";
import { plainReader } from "@/lib/server/platform/reader";
import { fundsInReach } from "./funds-in-reach";
import { type FundDay, sidesSeen, valuationViews } from "./valuation-view";

/** How far back missing days are listed. An older one still shows on the fee that it holds back. */
const MISSING_DAYS = 70;

export const openFilterSchema = z
  .object({ fund: optionalText(120).describe("Part of a fund's code or name"), cursor: optionalText(40) })
  .partial();
export const valuationFilterSchema = openFilterSchema.extend({
  date: dateText.optional().describe("The last trading day unless given"),
});
export const valuationListSchema = pageOf(valuationViewSchema);
type ValuationList = z.infer<typeof valuationListSchema>;

const cursorOf = ({ fund, date }: FundDay): string => date + fund.code;

const daysAfter = (days: FundDay[], cursor = ""): FundDay[] =>
  days
    .filter((day) => cursorOf(day) > cursor && sidesSeen(day).length > 0)
    .sort((a, b) => (cursorOf(a) < cursorOf(b) ? -1 : 1));

async function pageOfDays(actor: Actor, days: FundDay[], cursor?: string): Promise<ValuationList> {
  return PAGE.show(daysAfter(days, cursor), cursorOf, async (shown) => valuationViews(await plainReader(actor), shown));
}

/** Every fund on one day. */
export async function listValuations(
  actor: Actor,
  filter: z.output<typeof valuationFilterSchema>,
): Promise<ValuationList & { date: string }> {
  const { now } = await plainReader(actor);
  const date = filter.date ?? latestWorkingDay(await loadCalendar(), "exchange", addDays(beijingDate(now), -1));
  const days = (await fundsInReach(actor, filter.fund, runningOn(date))).map((fund) => ({ fund, date }));
  return { date, ...(await pageOfDays(actor, days, filter.cursor)) };
}

/** Each kind of calendar's working days in the `span` days before today, with how many have come since. */
export function recentWorkingDays(calendar: Calendar, today: string, span: number): string {
  const known = daysFrom(addDays(today, -span), addDays(today, -1)).filter((date) => calendar[date.slice(0, 4)]);
  return JSON.stringify(
    CALENDAR_KINDS.flatMap((kind) =>
      known
        .filter((date) => isWorkingDay(calendar, kind, date))
        .map((date, at, all) => ({ kind, date, age: all.length - at })),
    ),
  );
}

// A fund that has agreed a whole later month than that of its last valuation is valued elsewhere.
const VALUED_HERE = `NOT EXISTS (
  SELECT FROM "FeeFigure" g WHERE g."fundId" = b."fundId" AND g."agreed" IS NOT NULL
    AND g."month" > (SELECT left(max("date"), 7) FROM "Valuation" WHERE "fundId" = b."fundId"))`;

/** Over some funds and the days `$2`: a row for each day that should be valued, with its valuation `v` if any. */
export const valuationDaysSql = (fundIds: string): string => `
  (SELECT b."fundId", b."valuedFrom", b."firstValued", t."terms" #>> '{timing,calendar}' AS "kind", (t."terms" #>> '{valuation,lagDays}')::int AS "lag"
   FROM "FeeBook" b JOIN "TermsVersion" t ON t."id" = b."termsId" JOIN "Fund" f ON f."id" = b."fundId" AND f."absentSide" IS NULL
   WHERE b."fundId" = ANY (${fundIds}) AND ${VALUED_HERE} OFFSET 0) b
  JOIN jsonb_to_recordset($2::text::jsonb) d("kind" text, "date" text, "age" int)
    ON d."kind" = b."kind" AND d."date" >= least(b."valuedFrom", b."firstValued")
      AND NOT ${isSuspendedSql('b."fundId"', 'd."date"')}
  LEFT JOIN "Valuation" v ON v."fundId" = b."fundId" AND v."date" = d."date"`;

/** Over the funds `$1`. A day that is suspended holds nothing up. */
export const DIFFERING_DAYS = `
  "Valuation" v WHERE v."status" = 'differs' AND v."fundId" = ANY ($1::text::uuid[])
    AND NOT ${isSuspendedSql('v."fundId"', 'v."date"')}`;

const OPEN_DAYS = `
  SELECT coalesce(json_agg(open), '[]')::text AS json FROM (
    SELECT b."fundId", d."date" FROM ${valuationDaysSql("$1::text::uuid[]")} WHERE v."status" IS NULL OR v."status" = 'awaiting'
    UNION ALL
    SELECT "fundId", "date" FROM ${DIFFERING_DAYS}
  ) open`;

async function openDays(actor: Actor, search?: string): Promise<FundDay[]> {
  const { tx, now } = await plainReader(actor);
  const funds = new Map((await fundsInReach(actor, search, RUNNING)).map((fund) => [fund.id, fund]));
  const recent = recentWorkingDays(await loadCalendar(), beijingDate(now), MISSING_DAYS);
  const open = await queryJson<{ fundId: string; date: string }[]>(tx, OPEN_DAYS, sqlArray(funds.keys()), recent);
  return open.flatMap(({ fundId, date }) => {
    const fund = funds.get(fundId);
    return fund ? [{ fund, date }] : [];
  });
}

/** Days that differ, and past days that a side has yet to enter, oldest first. */
export const listOpenValuations = async (
  actor: Actor,
  filter: z.output<typeof openFilterSchema> = {},
): Promise<ValuationList> => pageOfDays(actor, await openDays(actor, filter.fund), filter.cursor);

export const oldestOpenValuations = async (actor: Actor, most: number): Promise<ValuationList["items"]> =>
  valuationViews(await plainReader(actor), daysAfter(await openDays(actor)).slice(0, most));
