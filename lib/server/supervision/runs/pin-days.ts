import { illiquidFromOn, tradingDaysOn } from "@/lib/domain/agreements/limits/illiquid-from";
import { isJudged } from "@/lib/domain/agreements/limits/limit";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { Side } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { endOfDay, JUDGED_LISTS, listChangesFor, type ListStep } from "@/lib/domain/supervision/runs/day-lists";
import { pace } from "@/lib/formats/pace";
import { sidePocketsOf } from "@/lib/server/accounting/exceptions/side-pockets";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf, termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";
import { factsWatermark } from "@/lib/server/supervision/facts/facts-on";
import { poolsInForce } from "@/lib/server/supervision/facts/pools-on";
import { pocketInputs, type PreviousTable } from "@/lib/server/supervision/side-pockets/pocket-inputs";

/** A day's inputs, named by things that never change. A stored run is one. */
export interface PinnedDay {
  fundId: string;
  date: string;
  tableId: string;
  tradesId: string | null;
  termsId: string;
  inputs: Stored.RunInputs;
}

export interface FundOnDay {
  fundId: string;
  custodianId: string;
  /** It had been opened by the day's end. */
  wasOpen: boolean;
  /** The day has a run already. */
  wasJudged: boolean;
  terms: Terms;
  /** Absent while it has no table for the day. */
  pinned?: PinnedDay;
}

interface Version {
  id: string;
  effectiveAt: string;
  /** The date of the side's latest table when this version came in after the day. */
  latestTable: string | null;
}

interface Found extends Pick<FundOnDay, "fundId" | "custodianId" | "wasOpen" | "wasJudged"> {
  tableId: string | null;
  tradesId: string | null;
  previous: PreviousTable | null;
  versions: Version[];
  listSteps: ListStep[];
}

const OWN = `"fundId" = f."id" AND "side" = $2`;
const latestId = (table: string): string =>
  `(SELECT "id" FROM "${table}" WHERE ${OWN} AND "date" = $3 ORDER BY "version" DESC LIMIT 1)`;

const FUNDS = `
  SELECT coalesce(json_agg(found ORDER BY "fundId"), '[]')::text AS json FROM (
    SELECT f."id" AS "fundId", f."custodianId", f."openedAt" < $4::text::timestamptz AS "wasOpen",
      ${latestId("LimitRun")} IS NOT NULL AS "wasJudged",
      ${latestId("HoldingsTable")} AS "tableId", ${latestId("TradeTable")} AS "tradesId",
      (SELECT json_build_object('id', "id", 'date', "date", 'netAssets', "netAssets") FROM "HoldingsTable"
        WHERE ${OWN} AND "date" < $3 ORDER BY "date" DESC, "version" DESC LIMIT 1) AS "previous",
      (SELECT json_agg(json_build_object('id', v."id", 'effectiveAt', v."effectiveAt", 'latestTable',
          CASE WHEN v."effectiveAt" >= $4::text::timestamptz THEN
            (SELECT max("date") FROM "HoldingsTable" WHERE ${OWN} AND "importedAt" < v."effectiveAt") END) ORDER BY v."version")
        FROM "TermsVersion" v WHERE v."fundId" = f."id") AS "versions",
      (SELECT coalesce(json_agg(json_build_object('id', "id", 'kind', "content" ->> 'kind', 'effectiveAt', "effectiveAt")
          ORDER BY "effectiveAt", "decidedAt", "id"), '[]')
        FROM "ListChange" WHERE "fundId" = f."id" AND "effectiveAt" IS NOT NULL
          AND "content" ->> 'kind' = ANY ($5::text::text[])) AS "listSteps"
    FROM "Fund" f WHERE f."id" = ANY ($1::text::uuid[]) AND f."status" = 'open' AND f."closedOn" IS NULL) found`;

export const hasLimits = ({ supervision }: Pick<Terms, "supervision">): boolean => supervision.limits.some(isJudged);

/**
 * The version in force at the day's end, or the first for a day before the fund was opened. If that has no limits, the
 * first that has applies from the table that was the latest when it came in.
 */
async function termsIdFor(tx: Tx, date: string, versions: Version[]): Promise<string> {
  const inForce = versions.findLastIndex(({ effectiveAt }) => new Date(effectiveAt) < endOfDay(date));
  const [own, ...later] = versions.slice(Math.max(inForce, 0));
  if (!own) throw new Error("An open fund has no terms.");
  if (hasLimits(await termsOf(tx, own.id))) return own.id;
  for (const { id, latestTable } of later)
    if (hasLimits(await termsOf(tx, id))) return date >= (latestTable ?? date) ? id : own.id;
  return own.id;
}

/** Terms that are not yet in memory are read ahead, few enough at a time to hold up no other request. */
const TERMS_AT_ONCE = 20;

/** What open funds' days would be judged on now, on one organisation's books. It reads no holdings. */
export async function pinDays(
  reader: Reader,
  { organisationId, side, date }: { organisationId: string; side: Side; date: string },
  fundIds: readonly string[],
): Promise<FundOnDay[]> {
  const { tx } = reader;
  const asked = [sqlArray(fundIds), side, date, endOfDay(date).toISOString(), sqlArray(JUDGED_LISTS)];
  const found = await queryJson<Found[]>(tx, FUNDS, ...asked);
  const factsUpTo = await factsWatermark(tx, organisationId);
  const pools = groupBy(await poolsInForce(tx, fundIds, date), ({ fundId }) => fundId);
  const pockets = await sidePocketsOf(tx, fundIds);
  const calendar = await calendarOf(reader);
  const illiquidFrom = illiquidFromOn(calendar, date);
  const dayBefore = tradingDaysOn(calendar, date, -1) ?? date;

  const current = found.flatMap(({ versions }) => versions.at(-1)?.id ?? []);
  for (let at = 0; at < current.length; at += TERMS_AT_ONCE)
    await termsOfEach(tx, current.slice(at, at + TERMS_AT_ONCE));

  const funds: FundOnDay[] = [];
  const breathe = pace();
  for (const { tableId, tradesId, previous, versions, listSteps, ...fund } of found) {
    await breathe();
    const termsId = await termsIdFor(tx, date, versions);
    const terms = await termsOf(tx, termsId);
    const eve = previous && previous.date >= dayBefore ? previous : undefined;
    const inputs: Stored.RunInputs = {
      ...{ factsUpTo, illiquidFrom },
      ...Object.fromEntries(pools.get(fund.fundId)?.map(({ kind, digest }) => [kind, digest]) ?? []),
      previousNetAssets: eve?.netAssets,
      ...(await pocketInputs(tx, pockets.get(fund.fundId), date, eve)),
      listChanges: listChangesFor(date, listSteps, terms.lists.openMarketWithoutList),
    };
    const pinned = tableId ? { fundId: fund.fundId, date, tableId, tradesId, termsId, inputs } : undefined;
    funds.push({ ...fund, terms, pinned });
  }
  return funds;
}
