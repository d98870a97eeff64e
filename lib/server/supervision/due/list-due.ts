import { z } from "zod";
import { THING_NAMES } from "@/lib/domain/agreements/duties/things-due";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { pageOf } from "@/lib/domain/platform/paged";
import { dateText, optionalText } from "@/lib/domain/platform/text";
import { DUE_STATES, type DueItem, dueItemSchema, isOwed, nextDateOf } from "@/lib/domain/supervision/due/due-item";
import { fundIdOf, listRunningFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { offsetCursor, paging } from "@/lib/server/platform/paging";
import { plainReader } from "@/lib/server/platform/reader";
import { findDue } from "./find-due";

const PAGE = paging(100);

export const DUE_VIEWS = ["open", "overdue", ...DUE_STATES, "all"] as const;

export const dueFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
    thing: z.enum(THING_NAMES),
    date: dateText.describe("A period's last day"),
    state: z.enum(DUE_VIEWS).describe("open, unless given or a date is"),
    cursor: offsetCursor,
  })
  .partial();

export const opinionFilterSchema = z.object({
  thing: z.enum(THING_NAMES),
  date: dateText.describe("The period's last day"),
  fund: optionalText(20).optional(),
});

const roundSchema = dueItemSchema.pick({ thing: true, date: true }).extend({
  counts: z.partialRecord(z.enum(DUE_STATES), z.int()),
  overdue: z.int(),
  toDeliver: z.boolean().describe("Some await the caller's side to deliver them"),
  toAnswer: z.boolean(),
  nextDate: dateText.nullable(),
});
export type Round = z.infer<typeof roundSchema>;

export const dueListSchema = pageOf(dueItemSchema).extend({
  nextCursor: z.int().nullable(),
  rounds: z.array(roundSchema).describe("Each period of each thing that is open in more than one fund"),
});

const soonest = (item: DueItem): string => nextDateOf(item) ?? (item.awaits ? "9998" : "9999");
const inOrder = (a: DueItem, b: DueItem): number =>
  soonest(a).localeCompare(soonest(b)) || b.date.localeCompare(a.date);

/** `items` are soonest first. */
function roundsOf(items: DueItem[], side: Side): Round[] {
  return [...groupBy(items, ({ thing, date }) => `${thing}:${date}`).values()].flatMap((alike) => {
    const [first, second] = alike;
    if (!first?.awaits || !second) return [];
    const counts = Object.fromEntries(
      [...groupBy(alike, ({ state }) => state)].map(([state, { length }]) => [state, length]),
    );
    const overdue = alike.filter((one) => one.overdue).length;
    const own = alike.filter(({ awaits }) => awaits === side);
    const tasks = { toDeliver: own.some(isOwed), toAnswer: !own.every(isOwed) };
    return { thing: first.thing, date: first.date, counts, overdue, ...tasks, nextDate: nextDateOf(first) };
  });
}

/** Whatever must be acted on soonest comes first. */
export async function listDue(
  actor: Actor,
  { fund, thing, date, state = date ? "all" : "open", cursor = 0 }: z.output<typeof dueFilterSchema>,
): Promise<z.infer<typeof dueListSchema>> {
  const side = requireSide(actor);
  const funds = await listRunningFunds(actor, { id: await fundIdOf(actor, fund) });
  const found = await findDue(
    await plainReader(actor),
    funds.map(({ id }) => id),
    date,
  );
  const items = found.filter((item) => !thing || item.thing === thing).sort(inOrder);
  const isShown = (item: DueItem): boolean =>
    state === "all" ||
    state === item.state ||
    (state === "open" && item.awaits !== null) ||
    (state === "overdue" && item.overdue);
  return { ...PAGE.cutAt(cursor, items.filter(isShown).slice(cursor)), rounds: roundsOf(items, side) };
}
