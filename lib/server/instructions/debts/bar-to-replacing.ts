import { barToReplacing } from "@/lib/domain/instructions/checks/debt";
import { loadBook, pageOf, type Reader } from "@/lib/server/instructions/lifecycle/load-instructions";

/** Both the write path and the screen ask this. The id must have been found for the asker. */
export async function findBarToReplacing(reader: Reader, id: string): Promise<{ bar: string | null; debts: string[] }> {
  const { instruction, loaded } = pageOf(await loadBook(reader, [id]), id);
  return { bar: barToReplacing({ instruction, debt: loaded.debt }), debts: loaded.debt.debts };
}
