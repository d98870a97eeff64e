import { barToReplacing } from "@/lib/domain/instructions/checks/debt";
import { loadedIn, loadInstructions } from "@/lib/server/instructions/lifecycle/load-instructions";
import type { Reader } from "@/lib/server/platform/reader";

/** Both the write path and the screen ask this. The id must have been found for the asker. */
export async function findBarToReplacing(reader: Reader, id: string): Promise<{ bar: string | null; debts: string[] }> {
  const { instruction, facts } = loadedIn(await loadInstructions(reader, [id]), id);
  return { bar: barToReplacing({ instruction, debt: facts.debt }), debts: facts.debt.debts };
}
