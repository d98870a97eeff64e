import { randomUUID } from "node:crypto";
import { z } from "zod";
import { MAX_VIEW_NAME, viewQueryOf } from "@/lib/domain/instructions/views";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound, refusal } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { instructionFilterSchema, whereOf } from "@/lib/server/instructions/queries/filter";
import { findById } from "@/lib/server/platform/access/find-by-id";
import type { Caller } from "@/lib/server/platform/caller";
import { db, now } from "@/lib/server/platform/runtime";
import { write, type Write } from "@/lib/server/platform/write";

const MAX_VIEWS = 20;

export const viewNameSchema = z.object({ name: text(MAX_VIEW_NAME) });
export const newViewSchema = viewNameSchema.extend({
  filter: instructionFilterSchema.omit({ cursor: true, limit: true }),
});

export const savedViewSchema = z.object({
  id: z.string(),
  name: z.string(),
  query: z.string().describe("Its filters, as the query of GET /instructions"),
});
export type SavedView = z.output<typeof savedViewSchema>;

const SHOWN = { id: true, name: true, query: true } as const;

export const listViews = ({ id: personId }: Actor): Promise<SavedView[]> =>
  db().savedView.findMany({ where: { personId }, select: SHOWN, orderBy: [{ createdAt: "asc" }, { name: "asc" }] });

export const findView = ({ id: personId }: Actor, id: string): Promise<SavedView> =>
  findById(id, () => db().savedView.findFirst({ where: { id, personId }, select: SHOWN }));

/** A view is in no log, so its person's row is the lock: moving a log would make colleagues' screens read again. */
function writeViews<Result>(caller: Caller, run: (w: Write, own: SavedView[]) => Promise<Result>): Promise<Result> {
  const personId = caller.actor.id;
  return write(caller, [], async (w) => {
    await w.tx.$queryRaw`SELECT 1 FROM "Person" WHERE "id" = ${personId}::uuid FOR NO KEY UPDATE`;
    return run(w, await w.tx.savedView.findMany({ where: { personId }, select: SHOWN }));
  });
}

function requireFreeName(others: SavedView[], name: string): void {
  if (others.some((other) => other.name === name)) throw refusal("VIEW_NAME_TAKEN", { name }, "name");
}

export async function saveView(caller: Caller, { name, filter }: z.output<typeof newViewSchema>): Promise<SavedView> {
  // What the list would refuse, such as an amount that cannot be read, is not kept.
  await whereOf(caller.actor, filter, now());
  return writeViews(caller, async ({ tx, now: createdAt }, own) => {
    requireFreeName(own, name);
    if (own.length >= MAX_VIEWS) throw refusal("TOO_MANY_VIEWS", { max: MAX_VIEWS });
    const data = { id: randomUUID(), personId: caller.actor.id, name, query: viewQueryOf(filter), createdAt };
    return tx.savedView.create({ data, select: SHOWN });
  });
}

export const renameView = (caller: Caller, id: string, name: string): Promise<SavedView> =>
  writeViews(caller, async ({ tx }, own) => {
    const others = own.filter((view) => view.id !== id);
    if (others.length === own.length) throw notFound();
    requireFreeName(others, name);
    return tx.savedView.update({ where: { id }, data: { name }, select: SHOWN });
  });

export const deleteView = (caller: Caller, id: string): Promise<SavedView> =>
  writeViews(caller, async ({ tx }, own) => {
    if (!own.some((view) => view.id === id)) throw notFound();
    return tx.savedView.delete({ where: { id }, select: SHOWN });
  });
