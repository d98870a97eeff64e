import { z } from "zod";
import { ENTRY_STANDINGS, LIST_KINDS, listItemSchema, standingOf } from "@/lib/domain/agreements/lists/entry";
import type { Actor } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { notFound } from "@/lib/domain/platform/refusal";
import { dateText, optionalText, uuidText } from "@/lib/domain/platform/text";
import { addDays, momentAt, toIso } from "@/lib/domain/platform/time";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { fundIdOf, fundNames } from "@/lib/server/platform/access/funds";
import { containing, likeLiteral } from "@/lib/server/platform/database/containing";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { runtime } from "@/lib/server/platform/runtime";
import { visibleEntries } from "./access";
import { sharedListsHolding } from "./shared/shared-lines";

export const listFilterSchema = z.object({
  kind: z.enum(LIST_KINDS).default("PAYEE"),
  fund: optionalText(20).optional().describe("A fund's code"),
  q: optionalText(120).optional().describe("Part of a name or an account"),
  on: dateText.optional().describe("Those that counted on this day; by default, those that count now or will"),
  cursor: uuidText.optional(),
});
export type ListFilter = z.output<typeof listFilterSchema>;

const entryViewSchema = z.object({
  id: z.string(),
  fundCode: z.string().nullable(),
  item: listItemSchema,
  from: z.string(),
  until: z.string().nullable(),
  standing: z.enum(ENTRY_STANDINGS),
  sharedList: z
    .object({ id: z.string(), name: z.string() })
    .nullable()
    .describe("For the manager: the shared list that holds it"),
});
export type EntryView = z.output<typeof entryViewSchema>;

export const entryPageSchema = pageOf(entryViewSchema);

/** What is searched for is text, not a pattern. */
export function matching(q: string): Prisma.ListEntryWhereInput {
  // A name's brackets may be of either width, whichever were typed.
  const narrow = q.normalize("NFKC");
  const spellings = new Set([q, narrow, narrow.replaceAll("(", "（").replaceAll(")", "）")]);
  return {
    OR: [
      ...[...spellings].map((name) => ({ name: containing(name) })),
      { item: { path: ["account"], string_contains: likeLiteral(q) } },
    ],
  };
}

/** Paged by name, with each fund's lines together on a page. */
export async function listEntries(
  actor: Actor,
  { kind, fund, q, on, cursor }: ListFilter,
): Promise<z.output<typeof entryPageSchema>> {
  const { db, clock } = runtime();
  const now = clock.now();
  const visible = await visibleEntries(actor);
  const last = cursor ? await db.listEntry.findFirst({ where: { id: cursor, AND: visible } }) : undefined;
  if (last === null) throw notFound();
  const { orderBy, past } = keyset({ name: "asc", id: "asc" }, last);
  const rows = await db.listEntry.findMany({
    where: {
      kind,
      fundId: await fundIdOf(actor, fund),
      from: on ? { lt: momentAt(addDays(on, 1), "00:00") } : undefined,
      AND: [
        visible,
        { OR: [{ until: null }, { until: { gt: on ? momentAt(on, "00:00") : now } }] },
        { OR: [{ until: null }, { until: { gt: db.listEntry.fields.from } }] },
        q ? matching(q) : {},
        past,
      ],
    },
    orderBy,
    take: PAGE.take,
  });
  const { items: shown, nextCursor } = PAGE.cut(rows, lastId);
  const named = await fundNames(shown);
  const holderOf = await sharedListsHolding(db, actor.organisationId, kind);
  const items = shown.map((row) => ({
    id: row.id,
    fundCode: row.fundId && named(row.fundId).code,
    item: row.item,
    from: toIso(row.from),
    until: row.until && toIso(row.until),
    standing: standingOf(row, now),
    sharedList: row.until ? null : holderOf(row.fundId, row.item),
  }));
  return { items: items.toSorted((a, b) => (a.fundCode ?? "").localeCompare(b.fundCode ?? "")), nextCursor };
}
