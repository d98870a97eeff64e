import { type OverdueRow, overdueRowOf } from "@/lib/domain/instructions/day-end/overdue";
import type { Actor } from "@/lib/domain/platform/actor";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { pace } from "@/lib/formats/pace";
import { factsOf, loadedIn, loadInstructions } from "@/lib/server/instructions/lifecycle/load-instructions";
import { type InstructionFilter, whereOf } from "@/lib/server/instructions/queries/filter";
import { plainReader } from "@/lib/server/platform/reader";

/** Unpaid instructions whose date has passed, the oldest first: as many as one batch takes. */
export async function listOverdue(
  actor: Actor,
  filter: InstructionFilter,
): Promise<{ rows: OverdueRow[]; more: boolean }> {
  const reader = await plainReader(actor);
  const found = await reader.tx.instruction.findMany({
    where: await whereOf(actor, { ...filter, overdue: "true" }, reader.now),
    orderBy: [{ payDate: "asc" }, { createdAt: "asc" }, { id: "asc" }],
    select: { id: true },
    take: MAX_BATCH_ITEMS + 1,
  });
  const ids = found.slice(0, MAX_BATCH_ITEMS).map(({ id }) => id);
  const [set, turn] = [await loadInstructions(reader, ids), pace()];
  const rows: OverdueRow[] = [];
  for (const id of ids) {
    await turn();
    rows.push(overdueRowOf(actor, await factsOf(reader, set, loadedIn(set, id), false)));
  }
  return { rows, more: found.length > MAX_BATCH_ITEMS };
}
