import { z } from "zod";
import {
  CHANGE_ACTIONS,
  CHANGE_STATUSES,
  changeContentSchema,
  openChangeActions,
} from "@/lib/domain/agreements/lists/change";
import { type ListItem, listItemSchema } from "@/lib/domain/agreements/lists/entry";
import type { Actor } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { findFund } from "@/lib/server/platform/access/funds";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { changeOf, findChange, type StoredChange, visibleChanges } from "./access";
import { effectOf } from "./vet-change";

const PAGE_SIZE = 30;

export const changeFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), status: z.enum(CHANGE_STATUSES), cursor: uuidText })
  .partial();

const changeViewSchema = z.object({
  id: z.string(),
  status: z.enum(CHANGE_STATUSES),
  content: changeContentSchema,
  removed: z.array(listItemSchema).describe("The lines that content.remove names"),
  proposed: z.object({ by: z.string(), at: z.string() }),
  decided: z.object({ by: z.string(), at: z.string(), reason: z.string().nullable() }).nullable(),
  effectiveAt: z.string().nullable().describe("While pending: when it would count, if that is later than confirmation"),
  actions: z.array(z.enum(CHANGE_ACTIONS)),
});
export type ChangeView = z.output<typeof changeViewSchema>;

export const changePageSchema = pageOf(changeViewSchema);

async function effectiveAtOf(reader: Reader, change: StoredChange): Promise<string | null> {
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

/** Newest first. */
export async function listChanges(
  actor: Actor,
  { fund, status, cursor }: z.output<typeof changeFilterSchema>,
): Promise<z.output<typeof changePageSchema>> {
  const reader = await plainReader(actor);
  const fundId = fund ? (await findFund(actor, fund)).id : undefined;
  const last = cursor ? await findChange(actor, cursor) : null;
  const older = last && [{ proposedAt: { lt: last.proposedAt } }, { proposedAt: last.proposedAt, id: { lt: last.id } }];
  const rows = await reader.tx.listChange.findMany({
    where: { fundId, status, AND: await visibleChanges(actor), OR: older ?? undefined },
    orderBy: [{ proposedAt: "desc" }, { id: "desc" }],
    take: PAGE_SIZE + 1,
  });
  const changes = rows.slice(0, PAGE_SIZE).map(changeOf);
  const personIds = changes.flatMap(({ proposedById, decidedById }) => [proposedById, decidedById ?? proposedById]);
  const [people, entries] = await Promise.all([
    reader.tx.person.findMany({ where: { id: { in: personIds } }, select: { id: true, name: true } }),
    reader.tx.listEntry.findMany({ where: { id: { in: changes.flatMap(({ content }) => content.remove) } } }),
  ]);
  const nameOf = (id: string | null): string => people.find((person) => person.id === id)?.name ?? "";
  const lines = new Map(entries.map(({ id, item }) => [id, item as ListItem]));
  const items = await Promise.all(
    changes.map(async (change): Promise<ChangeView> => {
      const { id, content, decidedAt, reason } = change;
      return {
        id,
        status: change.status,
        content,
        removed: content.remove.flatMap((entryId) => lines.get(entryId) ?? []),
        proposed: { by: nameOf(change.proposedById), at: toIso(change.proposedAt) },
        decided: decidedAt && { by: nameOf(change.decidedById), at: toIso(decidedAt), reason },
        effectiveAt: await effectiveAtOf(reader, change),
        actions: openChangeActions(actor, change),
      };
    }),
  );
  return { items, nextCursor: rows.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}
