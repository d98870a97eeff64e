import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { notFound } from "@/lib/domain/platform/refusal";
import { findingSchema } from "@/lib/domain/supervision/breaches/breach";
import { timelineOf, timelineStepSchema } from "@/lib/domain/supervision/breaches/timeline";
import type { Breach } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";
import { daysSeenBy, findBreach } from "./breach-access";
import { breachViews, breachViewSchema } from "./breach-views";
import { breachFilterSchema, findBreaches } from "./list-breaches";

export const breachHistorySchema = breachViewSchema.extend({
  steps: z.array(timelineStepSchema).describe("Its own and its letters', oldest first"),
});
export type BreachHistory = z.output<typeof breachHistorySchema>;

async function historiesOf(actor: Actor, breaches: Breach[]): Promise<BreachHistory[]> {
  const ids = [...new Set(breaches.flatMap(({ state }) => state.letterIds))];
  const [views, sees, letters] = await Promise.all([
    breachViews(actor, breaches),
    daysSeenBy(actor),
    db().letter.findMany({ where: { id: { in: ids } }, select: { id: true, number: true, steps: true } }),
  ]);
  return breaches.flatMap(({ fundId, state, steps }, index) => {
    const view = views[index];
    // Hufu's own steps belong to the valuation day that they are about, though its table may have come later.
    const seen = timelineOf(state, steps, letters).filter(({ date, at }) => sees(fundId, date ?? at.slice(0, 10)));
    return view ? { ...view, steps: seen } : [];
  });
}

export const breachReportFilterSchema = breachFilterSchema.omit({ task: true, letter: true });

/** Every breach that was open in a period, each with all its steps. */
export async function reportBreaches(
  actor: Actor,
  filter: z.output<typeof breachReportFilterSchema>,
): Promise<Paged<BreachHistory, number>> {
  const { items, nextCursor } = await findBreaches(actor, filter);
  return { items: await historiesOf(actor, items), nextCursor };
}

export const breachDetailSchema = breachHistorySchema.extend({
  days: z
    .array(findingSchema.extend({ superseded: z.boolean().describe("The day was judged again, and found otherwise") }))
    .describe("Newest first"),
});
export type BreachDetail = z.output<typeof breachDetailSchema>;

export async function getBreach(actor: Actor, id: string): Promise<BreachDetail> {
  const breach = await findBreach(actor, id);
  const { fundId, limitId, groupKey, since, judgedThrough, steps } = breach;
  // Days that a correction took away from it are still shown.
  const dates = [since, judgedThrough, ...steps.flatMap(({ date }) => date ?? [])].sort();
  const [[history], sees, rows] = await Promise.all([
    historiesOf(actor, [breach]),
    daysSeenBy(actor),
    db().breachDay.findMany({
      where: { fundId, limitId, groupKey, date: { gte: dates[0], lte: dates.at(-1) } },
      orderBy: [{ date: "desc" }, { version: "desc" }],
    }),
  ]);
  if (!history) throw notFound();
  const days = rows
    .map(({ date, finding }, index) => ({ ...finding, superseded: rows[index - 1]?.date === date }))
    .filter(({ date }) => sees(fundId, date));
  return { ...history, days };
}
