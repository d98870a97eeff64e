import { z } from "zod";
import type { Side } from "@/lib/domain/platform/actor";
import type { FundState, RunSummary } from "@/lib/domain/supervision/runs/states";
import type { Reach } from "@/lib/server/platform/access/grants";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";

export const pendingSchema = z
  .enum(["judging", "pool", "error"])
  .nullable()
  .describe("The day is being judged, waits for the manager's other funds to be added up, or met an error");

/** How a fund stands on one side's latest table up to a day. */
export interface Standing {
  fundId: string;
  side: Side;
  date: string | null;
  state: FundState;
  pending: z.infer<typeof pendingSchema>;
  run: { id: string; version: number; termsId: string; summary: RunSummary } | null;
  /** The terms now in force have no limit that Hufu works out. */
  lacksLimits: boolean;
}

const REACHES = `jsonb_to_recordset($1::text::jsonb) r("fundId" uuid, "side" text, "fromDate" text, "toDate" text)`;
const latestTable = (upTo: string): string => `
  SELECT max("date") AS "date" FROM "HoldingsTable"
  WHERE "fundId" = r."fundId" AND "side" = r."side" AND "date" >= coalesce(r."fromDate", '') AND "date" <= ${upTo}`;
const THAT_DAY = `"fundId" = r."fundId" AND "side" = r."side" AND "date" = t."date"`;

const LAST_DAY = `
  SELECT to_json(max(t."date"))::text AS json FROM ${REACHES}, LATERAL (${latestTable('least(r."toDate", $2)')}) t`;

/** The last day, up to `upTo`, for which any of them has a table. */
export const lastDayWithTables = (reaches: Reach[], upTo = "9999-12-31"): Promise<string | null> =>
  queryJson(db(), LAST_DAY, JSON.stringify(reaches), upTo);

// The terms are large, so they are opened only for a fund that has no run.
const STANDINGS = `
  SELECT coalesce(json_agg(s), '[]')::text AS json FROM (
    SELECT r."fundId", r."side", t."date", to_json(run) AS "run",
      (SELECT coalesce("heldFor", 'judging') FROM "LimitRunDue" WHERE ${THAT_DAY}) AS "pending",
      CASE WHEN run."id" IS NOT NULL THEN false ELSE (
        SELECT NOT v."terms" @? '$.supervision.limits[*] ? (@.kind != "manual" && @.kind != "define")'
        FROM "Fund" f JOIN "TermsVersion" v ON v."id" = f."termsId" WHERE f."id" = r."fundId") END AS "lacksLimits"
    FROM ${REACHES} CROSS JOIN LATERAL (${latestTable("$2")}) t LEFT JOIN LATERAL (
      SELECT "id", "version", "termsId", "summary" FROM "LimitRun" WHERE ${THAT_DAY} ORDER BY "version" DESC LIMIT 1) run ON true
  ) s`;

function stateOf({ run, date, pending, lacksLimits }: Omit<Standing, "state">): FundState {
  if (run) return run.summary.state;
  if (lacksLimits) return "noLimits";
  // A table that is not in the queue and has no run is from before the fund had limits.
  return date === null ? "noTable" : pending ? "judging" : "noLimits";
}

/** One query however many funds, and it reads no results. Each reach must cover the day. */
export async function standingsOn(reaches: Reach[], date: string): Promise<Standing[]> {
  const found = await queryJson<Omit<Standing, "state">[]>(db(), STANDINGS, JSON.stringify(reaches), date);
  return found.map((one) => ({ ...one, state: stateOf(one), pending: one.lacksLimits ? null : one.pending }));
}

/** Of an auditor's several grants for a day: the custodian's books, which are the ones that count, and the longest reach. */
export const preferred = (a: Reach, b: Reach): number =>
  a.side.localeCompare(b.side) || (a.fromDate ?? "").localeCompare(b.fromDate ?? "");
