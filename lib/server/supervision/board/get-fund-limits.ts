import { z } from "zod";
import { mainPocketTable } from "@/lib/domain/accounting/exceptions/side-pocket";
import { buildUpEnds } from "@/lib/domain/agreements/limits/judge";
import { type Limit, limitSchema } from "@/lib/domain/agreements/limits/limit";
import { limitResultSchema } from "@/lib/domain/agreements/limits/result";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { addsAllFunds, FUND_STATES, isPooled, leadingGroup, LIMIT_STATES } from "@/lib/domain/supervision/runs/states";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { LimitRun } from "@/lib/server/generated/prisma/client";
import { fundNames } from "@/lib/server/platform/access/funds";
import { covers, datesIn, type Reach } from "@/lib/server/platform/access/grants";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import { findRun, type FoundRun, limitsShownTo, type RunQuery } from "./find-run";
import { pendingSchema } from "./standings";

const TREND_DAYS = 10;

export const judgedLimitSchema = z.object({
  limit: limitSchema,
  state: z.enum(LIMIT_STATES),
  result: limitResultSchema,
});

const limitRowSchema = judgedLimitSchema.extend({
  trend: z
    .array(z.object({ date: z.string(), figure: z.string() }))
    .describe(`Its worst group's figure on up to ${TREND_DAYS} judged days, ending with this one`),
  absentFunds: z.array(z.string()).describe("For a party: the funds that its pool lacked, as they had no table"),
});
export type LimitRow = z.infer<typeof limitRowSchema>;

const enteredSchema = z.object({ version: z.int(), importedAt: z.string() });

const runSchema = z.object({
  version: z.int(),
  versions: z.array(z.object({ version: z.int(), judgedAt: z.string(), state: z.enum(FUND_STATES) })),
  judgedAt: z.string(),
  digest: z.string(),
  table: enteredSchema.extend({ netAssets: z.string(), totalAssets: z.string() }),
  sidePocket: z
    .object({ codes: z.array(z.string()), netAssets: z.string(), totalAssets: z.string() })
    .optional()
    .describe("What was left out, and the totals that remained"),
  trades: enteredSchema.nullable(),
  termsVersion: z.int(),
  factsAsOf: z.string().nullable().describe("When the last facts that it could use were entered"),
  buildUpEnds: z.string().nullable(),
  limits: z.array(limitRowSchema).describe("The worst first"),
});
export type RunView = z.infer<typeof runSchema>;

export const fundLimitsSchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  side: z.enum(PARTIES),
  sides: z.array(z.enum(PARTIES)).describe("Whose books the caller may read for the day"),
  date: z.string().nullable(),
  dayBefore: z.string().nullable().describe("The nearest other days that have a table"),
  dayAfter: z.string().nullable(),
  state: z.enum(FUND_STATES),
  pending: pendingSchema,
  lacksLimits: z.boolean(),
  run: runSchema.nullable(),
});
export type FundLimits = z.infer<typeof fundLimitsSchema>;

const EARLIER_DAYS = `
  SELECT coalesce(json_agg(r ORDER BY r."date"), '[]')::text AS json FROM (
    SELECT DISTINCT ON ("date") "date", "results" FROM "LimitRun"
    WHERE "fundId" = $1::text::uuid AND "side" = $2 AND "date" >= $3 AND "date" < $4
    ORDER BY "date" DESC, "version" DESC LIMIT ${TREND_DAYS - 1}) r`;

async function trendsOf(run: LimitRun, reach: Reach): Promise<(limit: Limit) => LimitRow["trend"]> {
  type Day = Pick<LimitRun, "date" | "results">;
  const earlier = await queryJson<Day[]>(db(), EARLIER_DAYS, run.fundId, run.side, reach.fromDate ?? "", run.date);
  return (limit) =>
    [...earlier, run].flatMap(({ date, results }) => {
      const result = results.find(({ id }) => id === limit.id);
      // A change in what is known of a figure is no trend.
      const isKnown = result && (result.outcome !== "unknown" || addsAllFunds(limit));
      const figure = isKnown ? leadingGroup(result)?.figure : undefined;
      return figure === undefined ? [] : { date, figure };
    });
}

async function absentFundsOf({ inputs: { pooled = {} } }: LimitRun): Promise<(limitId: string) => string[]> {
  const where = { id: { in: Object.values(pooled) } };
  const pools = await db().limitPool.findMany({ where, select: { id: true, funds: true } });
  const named = await fundNames(pools.flatMap(({ funds }) => funds.absentIds.map((fundId) => ({ fundId }))));
  return (limitId) =>
    (pools.find(({ id }) => id === pooled[limitId])?.funds.absentIds ?? []).map((id) => named(id).code).toSorted();
}

async function limitsOf(actor: Actor, run: LimitRun, reach: Reach): Promise<Pick<RunView, "limits" | "buildUpEnds">> {
  const [{ supervision }, trendOf, absentFrom] = await Promise.all([
    termsOf(db(), run.termsId),
    trendsOf(run, reach),
    absentFundsOf(run),
  ]);
  const limits = limitsShownTo(actor, supervision.limits, run.results).map((one) =>
    sideOf(actor) || !isPooled(one.limit)
      ? { ...one, trend: trendOf(one.limit), absentFunds: absentFrom(one.limit.id) }
      : { ...one, trend: [], absentFunds: [] },
  );
  return { limits, buildUpEnds: buildUpEnds(supervision) };
}

async function sidePocketOf({ tableId, inputs: { pocketed } }: LimitRun): Promise<RunView["sidePocket"]> {
  if (!pocketed) return undefined;
  const whole = await db().holdingsTable.findUniqueOrThrow({ where: { id: tableId } });
  const { netAssets, totalAssets } = mainPocketTable(whole, pocketed);
  return { codes: pocketed, netAssets, totalAssets };
}

async function viewOf(actor: Actor, { fund, reach }: FoundRun, run: LimitRun): Promise<RunView> {
  const { fundId, side, date, version, digest, tableId, tradesId, termsId, inputs } = run;
  const entered = { version: true, importedAt: true } as const;
  const [versions, table, trades, terms, facts, limits] = await Promise.all([
    db().limitRun.findMany({
      where: { fundId, side, date },
      select: { version: true, judgedAt: true, summary: true },
      orderBy: { version: "desc" },
    }),
    db().holdingsTable.findUniqueOrThrow({
      where: { id: tableId },
      select: { ...entered, netAssets: true, totalAssets: true },
    }),
    tradesId ? db().tradeTable.findUnique({ where: { id: tradesId }, select: entered }) : null,
    db().termsVersion.findUniqueOrThrow({ where: { id: termsId }, select: { version: true } }),
    db().factBatch.findFirst({ where: { organisationId: fund[`${side}Id`], seq: inputs.factsUpTo } }),
    limitsOf(actor, run, reach),
  ]);
  return {
    ...{ version, digest, judgedAt: toIso(run.judgedAt), termsVersion: terms.version, ...limits },
    versions: versions.map((one) => ({
      version: one.version,
      judgedAt: toIso(one.judgedAt),
      state: one.summary.state,
    })),
    table: { ...table, importedAt: toIso(table.importedAt) },
    sidePocket: await sidePocketOf(run),
    trades: trades && { ...trades, importedAt: toIso(trades.importedAt) },
    factsAsOf: facts && toIso(facts.enteredAt),
  };
}

async function nearestDay(reach: Reach, date: string | null, order: "asc" | "desc"): Promise<string | null> {
  if (date === null) return null;
  const { fundId, side } = reach;
  const where = { fundId, side, date: { ...datesIn(reach), [order === "asc" ? "gt" : "lt"]: date } };
  return (
    (await db().holdingsTable.findFirst({ where, select: { date: true }, orderBy: { date: order } }))?.date ?? null
  );
}

/** One run of a fund's, with what it was judged on. */
export async function getFundLimits(actor: Actor, code: string, query: RunQuery): Promise<FundLimits> {
  const found = await findRun(actor, code, query);
  const { fund, reach, reaches, standing, run } = found;
  const { date, pending, lacksLimits } = standing;
  const [dayBefore, dayAfter, view] = await Promise.all([
    nearestDay(reach, date, "desc"),
    nearestDay(reach, date, "asc"),
    run && viewOf(actor, found, run),
  ]);
  return {
    ...{ fundCode: fund.code, fundName: fund.name, side: reach.side, date, dayBefore, dayAfter, pending, lacksLimits },
    sides: PARTIES.filter((side) => reaches.some((one) => one.side === side && (date === null || covers(one, date)))),
    state: run?.summary.state ?? standing.state,
    run: view,
  };
}
