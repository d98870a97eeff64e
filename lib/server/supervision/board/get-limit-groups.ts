import { z } from "zod";
import { judgeLimit } from "@/lib/domain/agreements/limits/judge";
import { isJudged } from "@/lib/domain/agreements/limits/limit";
import { sceneOf } from "@/lib/domain/agreements/limits/lines";
import { ASSET_CLASSES, TRADE_ACTIONS } from "@/lib/domain/agreements/limits/vocabulary";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { offsetCursor, paging } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { dayLoader } from "@/lib/server/supervision/runs/load-days";
import { poolOfIn, poolsOfRun } from "@/lib/server/supervision/runs/stored-pools";
import { findRun, limitsShownTo, runQuerySchema } from "./find-run";
import { judgedLimitSchema } from "./get-fund-limits";

const PAGE = paging(20);

export const limitGroupsQuerySchema = runQuerySchema.extend({
  id: z.string().max(40).describe("The limit's"),
  group: z
    .string()
    .max(500)
    .optional()
    .describe("The key of the group whose lines are wanted; by default the page's first"),
  cursor: offsetCursor.optional(),
});

const lineSchema = z.object({
  code: z.string(),
  exchange: z.string().optional(),
  name: z.string(),
  class: z.enum(ASSET_CLASSES),
  quantity: z.string().nullable(),
  value: z.string(),
  action: z.enum(TRADE_ACTIONS).optional(),
  counts: z.enum(["added", "subtracted", "perhaps"]),
});
export type LineView = z.infer<typeof lineSchema>;

export const limitGroupsSchema = judgedLimitSchema.extend({
  fundCode: z.string(),
  fundName: z.string(),
  side: z.enum(PARTIES),
  date: z.string(),
  version: z.int(),
  isLatest: z.boolean(),
  groupCount: z.int().describe("`result.groups` holds a page of them"),
  nextCursor: z.int().nullable(),
  group: z.object({ key: z.string(), name: z.string() }).nullable(),
  lines: z.array(lineSchema).describe("The fund's own holdings or trades in that group, the largest first"),
});
export type LimitGroups = z.infer<typeof limitGroupsSchema>;

/** Judges one limit again from the run's own inputs, this time keeping every group and line. */
export async function getLimitGroups(
  actor: Actor,
  code: string,
  { id, group: key, cursor = 0, ...query }: z.output<typeof limitGroupsQuerySchema>,
): Promise<LimitGroups> {
  const { fund, run, standing } = await findRun(actor, code, query);
  if (!run) throw notFound();
  const day = await dayLoader(db(), fund[`${run.side}Id`])(run);
  const limit = day.terms.limits.filter(isJudged).find((one) => one.id === id);
  if (!limit) throw notFound();
  const poolOf = poolOfIn(await poolsOfRun(db(), run.inputs));
  const [shown] = limitsShownTo(actor, [limit], [judgeLimit(sceneOf(day), limit, { poolOf, whole: true })]);
  if (!shown) throw notFound();

  const { groups } = shown.result;
  const { items, nextCursor } = PAGE.cutAt(cursor, groups.slice(cursor, cursor + PAGE.take));
  const group = groups.find((one) => one.key === key) ?? items[0];
  const sources = (limit.onTrades ? day.trades : day.holdings) ?? [];
  const lines = (group?.lines ?? []).flatMap(({ index, counts }) => {
    const source = sources[index];
    return source ? lineSchema.parse({ ...source, counts }) : [];
  });
  return {
    ...{ fundCode: fund.code, fundName: fund.name, side: run.side, date: run.date, version: run.version },
    ...{ ...shown, isLatest: run.id === standing.run?.id, groupCount: groups.length, nextCursor },
    result: { ...shown.result, groups: items.map(({ lines: _lines, ...one }) => one) },
    group: group ? { key: group.key, name: group.name } : null,
    lines: lines.toSorted((a, b) => Number(b.value) - Number(a.value)),
  };
}
