import { z } from "zod";
import { limitSchema } from "@/lib/domain/agreements/limits/limit";
import { limitResultSchema } from "@/lib/domain/agreements/limits/result";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { dateText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { FUND_STATES, isPooled, LIMIT_STATES, worseFirst } from "@/lib/domain/supervision/runs/states";
import { fundsLeftToOthers } from "@/lib/server/agreements/desks/own-desks";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import { type FundRef, listOpenFunds, RUNNING, runningOn } from "@/lib/server/platform/access/funds";
import { fundSearchSchema, fundsFound } from "@/lib/server/platform/access/funds-named";
import { covers, grantsOf, type Reach } from "@/lib/server/platform/access/grants";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { offsetCursor, PAGE } from "@/lib/server/platform/paging";
import { db, now } from "@/lib/server/platform/runtime";
import { lastDayWithTables, pendingSchema, preferred, type Standing, standingsOn } from "./standings";

export const limitBoardFilterSchema = fundSearchSchema.extend({
  date: dateText.optional().describe("By default the latest day for which any fund has a table"),
  state: z.enum(FUND_STATES).optional(),
  desk: z.enum(["mine", "all"]).optional().describe("At a custodian, the caller's own desks"),
});
export type LimitBoardFilter = z.output<typeof limitBoardFilterSchema>;

export const limitBoardQuerySchema = limitBoardFilterSchema.extend({ cursor: offsetCursor.optional() });

const rowSchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  side: z.enum(PARTIES).describe("Whose books were judged"),
  date: z.string().nullable().describe("Of its latest table on or before the day asked for"),
  version: z.int().nullable(),
  state: z.enum(FUND_STATES),
  pending: pendingSchema,
  lacksLimits: z.boolean(),
  counts: z.record(z.enum(LIMIT_STATES), z.int()).nullable(),
  worst: z
    .object({
      limit: limitSchema,
      state: z.enum(LIMIT_STATES),
      name: z.string().optional(),
      figure: z.string().optional(),
      room: z.string().optional(),
      missing: limitResultSchema.shape.missing
        .optional()
        .describe("What keeps it unknown, with the first few that lack each"),
    })
    .nullable(),
});
export type LimitBoardRow = z.infer<typeof rowSchema>;

export const limitBoardSchema = z.object({
  date: z.string(),
  counts: z.record(z.enum(FUND_STATES), z.int()).describe("Under every filter but `state`"),
  items: z.array(rowSchema),
  nextCursor: z.int().nullable(),
});
export type LimitBoard = z.infer<typeof limitBoardSchema>;

export type ListedFund = Standing & { fund: FundRef };

async function reachesOf(actor: Actor): Promise<Reach[]> {
  const side = sideOf(actor);
  if (!side) return (await grantsOf(actor)).toSorted(preferred);
  return (await listOpenFunds(actor)).map(({ id }) => ({ fundId: id, side, fromDate: null, toDate: null }));
}

/** Every fund that the filter lets through, the worst first. */
export async function listStandings(
  actor: Actor,
  { state, desk, ...filter }: LimitBoardFilter,
): Promise<Pick<LimitBoard, "date" | "counts"> & { listed: ListedFund[] }> {
  const [found, reaches, elsewhere] = await Promise.all([
    fundsFound(actor, filter).then((among) =>
      listOpenFunds(actor, { AND: [among, filter.date ? runningOn(filter.date) : RUNNING] }),
    ),
    reachesOf(actor),
    desk === "mine" ? fundsLeftToOthers(actor) : ([] as string[]),
  ]);
  const date = filter.date ?? (await lastDayWithTables(reaches)) ?? beijingDate(now());
  const covering = groupBy(
    reaches.filter((reach) => covers(reach, date)),
    ({ fundId }) => fundId,
  );
  const funds = found.filter(({ id }) => !elsewhere.includes(id));
  const asked = funds.flatMap(({ id }) => covering.get(id)?.[0] ?? []);
  const standings = new Map((await standingsOn(asked, date)).map((one) => [one.fundId, one]));
  const rows = funds
    .flatMap((fund) => {
      const standing = standings.get(fund.id);
      return standing ? { ...standing, fund } : [];
    })
    .toSorted((a, b) => worseFirst(a.run?.summary.counts, b.run?.summary.counts));
  const byState = groupBy(rows, (row) => row.state);
  const counts = Object.fromEntries(FUND_STATES.map((each) => [each, byState.get(each)?.length ?? 0]));
  const listed = (state ? [state] : FUND_STATES).flatMap((each) => byState.get(each) ?? []);
  return { date, counts: counts as LimitBoard["counts"], listed };
}

/** The number of queries does not depend on the number of funds. */
export async function getLimitBoard(
  actor: Actor,
  { cursor = 0, ...filter }: z.output<typeof limitBoardQuerySchema>,
): Promise<LimitBoard> {
  const { listed, ...board } = await listStandings(actor, filter);
  const { items: shown, nextCursor } = PAGE.cutAt(cursor, listed.slice(cursor, cursor + PAGE.take));
  const termsWithId = await termsOfEach(
    db(),
    shown.flatMap(({ run }) => (run?.summary.worst ? run.termsId : [])),
  );
  function worstOf({ run }: Standing): LimitBoardRow["worst"] {
    if (!run?.summary.worst) return null;
    const { id, state, ...group } = run.summary.worst;
    const limit = termsWithId(run.termsId).supervision.limits.find((one) => one.id === id);
    return limit ? { limit, state, ...((sideOf(actor) || !isPooled(limit)) && group) } : null;
  }
  const items = shown.map((row): LimitBoardRow => {
    const { fund, side, date, state, pending, lacksLimits, run } = row;
    return {
      ...{ fundCode: fund.code, fundName: fund.name, side, date, state, pending, lacksLimits },
      ...{ version: run?.version ?? null, counts: run?.summary.counts ?? null, worst: worstOf(row) },
    };
  });
  return { ...board, items, nextCursor };
}
