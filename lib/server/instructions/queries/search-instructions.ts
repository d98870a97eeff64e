import type { Viewer } from "@/lib/domain/instructions/list-row";
import type { RowPage } from "@/lib/domain/instructions/patch-list";
import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { type FieldProblem, isRefusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { fundsLeftToOthers } from "@/lib/server/agreements/desks/own-desks";
import { plainReader } from "@/lib/server/platform/reader";
import { type InstructionFilter, instructionFilterSchema } from "./filter";
import { loadRows, withLeftUnpaid } from "./load-rows";
import { ORDER_COLUMNS, pageQueryOf } from "./page-query";

export type Query = Record<string, string | string[] | undefined>;

interface InstructionSearch {
  page: RowPage;
  nextCursor: string | null;
  /** Filters that could not be read. The list is then empty, as a wider one would mislead. */
  problems: FieldProblem[];
}

/** A list as a page's address asks for it. */
export async function searchInstructions(
  actor: Actor,
  query: Query,
  defaults: InstructionFilter = {},
): Promise<InstructionSearch> {
  const [reader, elsewhere] = await Promise.all([plainReader(actor), fundsLeftToOthers(actor)]);
  const viewer: Viewer = { id: actor.id, roles: actor.roles, elsewhere, today: beijingDate(reader.now) };
  try {
    const given = Object.fromEntries(Object.entries(query).filter(([, value]) => value));
    const filter = { order: "newest" as const, ...defaults, ...parse(instructionFilterSchema, given) };
    const { find, cut } = await pageQueryOf(actor, filter, reader.now);
    const { items, nextCursor } = cut(await reader.tx.instruction.findMany({ ...find, select: ORDER_COLUMNS }));
    const ids = items.map(({ id }) => id);
    const loaded = (await loadRows(reader, ids)).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
    const rows = await withLeftUnpaid(loaded, reader.now);
    return { page: { rows, filter, viewer, more: nextCursor !== null }, nextCursor, problems: [] };
  } catch (error) {
    if (!isRefusal(error) || !error.details.fields) throw error;
    const page: RowPage = { rows: [], filter: { order: "newest", status: "none" }, viewer, more: false };
    return { page, nextCursor: null, problems: error.details.fields };
  }
}
