import { z } from "zod";
import { changeContentSchema } from "@/lib/domain/agreements/lists/change";
import { listItemSchema } from "@/lib/domain/agreements/lists/entry";
import type { Actor } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { PROPOSAL_STATUSES, proposalViewSchema } from "@/lib/domain/platform/proposal";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { ListChange } from "@/lib/server/generated/prisma/client";
import { fundIdOf } from "@/lib/server/platform/access/funds";
import { keyset, lastId, paging } from "@/lib/server/platform/paging";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { findChange, visibleChanges } from "./access";
import { listProposals } from "./list-proposals";
import { effectOf } from "./vet-change";

const PAGE = paging(30);

export const changeFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), status: z.enum(PROPOSAL_STATUSES), cursor: uuidText })
  .partial();

const changeViewSchema = proposalViewSchema.extend({
  status: z.enum(PROPOSAL_STATUSES),
  content: changeContentSchema,
  removed: z.array(listItemSchema).describe("The lines that content.remove names"),
  effectiveAt: z.string().nullable().describe("While pending: when it would count, if that is later than confirmation"),
});
export type ChangeView = z.output<typeof changeViewSchema>;

export const changePageSchema = pageOf(changeViewSchema);

async function effectiveAtOf(reader: Reader, change: ListChange): Promise<string | null> {
  if (change.status !== "pending") return change.effectiveAt && toIso(change.effectiveAt);
  try {
    const forecast = await effectOf(reader, change);
    return forecast > reader.now ? toIso(forecast) : null;
  } catch (error) {
    // The notice runs into a year that the calendar lacks. Confirming will say so; the list must still show.
    if (isRefusal(error)) return null;
    throw error;
  }
}

async function viewsOf(reader: Reader, actor: Actor, changes: ListChange[]): Promise<ChangeView[]> {
  const viewOf = await proposalViewsOf(listProposals, actor, changes);
  const entries = await reader.tx.listEntry.findMany({
    where: { id: { in: changes.flatMap(({ content }) => content.remove) } },
  });
  const lines = new Map(entries.map(({ id, item }) => [id, item]));
  const views: ChangeView[] = [];
  for (const change of changes) {
    const removed = change.content.remove.flatMap((entryId) => lines.get(entryId) ?? []);
    views.push({ ...viewOf(change), removed, effectiveAt: await effectiveAtOf(reader, change) });
  }
  return views;
}

/** Newest first. */
export async function listChanges(
  actor: Actor,
  { fund, status, cursor }: z.output<typeof changeFilterSchema>,
): Promise<z.output<typeof changePageSchema>> {
  const reader = await plainReader(actor);
  const fundId = await fundIdOf(actor, fund);
  const { orderBy, past } = keyset({ proposedAt: "desc", id: "desc" }, cursor && (await findChange(actor, cursor)));
  const where = { fundId, status, AND: [await visibleChanges(actor), past] };
  const rows = await reader.tx.listChange.findMany({ where, orderBy, take: PAGE.take });
  return PAGE.show(rows, lastId, (changes) => viewsOf(reader, actor, changes));
}

export async function listChangesNamed(actor: Actor, ids: string[]): Promise<ChangeView[]> {
  const reader = await plainReader(actor);
  const where = { id: { in: ids }, AND: await visibleChanges(actor) };
  return viewsOf(reader, actor, await reader.tx.listChange.findMany({ where }));
}
