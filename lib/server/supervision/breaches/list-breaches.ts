import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { dateText, optionalText, uuidText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { BREACH_STATUSES, CAUSES, MAX_BREACHES_AT_ONCE } from "@/lib/domain/supervision/breaches/breach";
import type { Breach, Prisma } from "@/lib/server/generated/prisma/client";
import { fundIdOf } from "@/lib/server/platform/access/funds";
import { offsetCursor, PAGE, paging } from "@/lib/server/platform/paging";
import { db, now } from "@/lib/server/platform/runtime";
import { findLetter } from "@/lib/server/supervision/letters/letter-access";
import { visibleBreaches } from "./breach-access";
import { type BreachView, breachViews } from "./breach-views";

export const BREACH_TASKS = ["decide", "notify", "report", "table", "close"] as const;
export type BreachTask = (typeof BREACH_TASKS)[number];

export const breachFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
    status: z.enum(BREACH_STATUSES).describe("missed: not cured in time, whether or not it has ended since"),
    cause: z.enum(CAUSES),
    task: z.enum(BREACH_TASKS).describe("Only those for which the custodian has this to do"),
    letter: uuidText.describe("Only those that this letter names"),
    from: dateText.describe("With `to`, a period in some of which it was open"),
    to: dateText,
    cursor: offsetCursor,
  })
  .partial();
export type BreachFilter = z.output<typeof breachFilterSchema>;

const STATUSES: Record<(typeof BREACH_STATUSES)[number], Prisma.BreachWhereInput> = {
  open: { ending: null },
  missed: { missed: true },
  ended: { ending: { not: null } },
};

const has = (path: string[], equals: string | boolean): Prisma.BreachWhereInput => ({ state: { path, equals } });

/** A decision comes before the notice, and the notice before a report. */
export function breachesNeeding(task: BreachTask, today: string): Prisma.BreachWhereInput {
  const noticed = { needsDecision: false, needsNotice: false };
  const wheres: Record<BreachTask, Prisma.BreachWhereInput> = {
    decide: { needsDecision: true },
    notify: { needsNotice: true },
    report: { ...noticed, reportFrom: { lte: today } },
    table: { ...noticed, ending: null, missed: false, cureBy: { lt: today } },
    close: {
      ...{ ...noticed, ending: null },
      OR: [
        has(["limit", "onTrades"], true),
        { AND: [has(["limit", "pooled", "scope"], "manager-all"), has(["spell", "latest", "outcome"], "unknown")] },
      ],
    },
  };
  return { urgentOn: { not: null }, ...wheres[task] };
}

/** Those that are open or have something owed come first, by urgency; then the rest, newest first. */
export async function findBreaches(actor: Actor, filter: BreachFilter): Promise<Paged<Breach, number>> {
  const { fund, status, cause, task, letter, from, to, cursor = 0 } = filter;
  const named = letter && (await findLetter(actor, letter)).content;
  const AND: Prisma.BreachWhereInput[] = [
    await visibleBreaches(actor),
    status ? STATUSES[status] : {},
    task ? breachesNeeding(task, beijingDate(now())) : {},
    named ? { id: { in: named.breaches?.map(({ id }) => id) ?? [] } } : {},
    from ? { OR: [{ endedOn: null }, { endedOn: { gte: from } }] } : {},
  ];
  // As many are shown as can be acted on at once.
  const page = (task ?? letter) ? paging(MAX_BREACHES_AT_ONCE) : PAGE;
  const rows = await db().breach.findMany({
    where: { fundId: await fundIdOf(actor, fund), cause, since: { lte: to }, AND },
    orderBy: [{ urgentOn: { sort: "asc", nulls: "last" } }, { since: "desc" }, { number: "asc" }, { id: "asc" }],
    skip: cursor,
    take: page.take,
  });
  return page.cutAt(cursor, rows);
}

export async function listBreaches(actor: Actor, filter: BreachFilter): Promise<Paged<BreachView, number>> {
  const { items, nextCursor } = await findBreaches(actor, filter);
  return { items: await breachViews(actor, items), nextCursor };
}
