import { mainPocketTable, pocketedCodes, type SidePocket } from "@/lib/domain/accounting/exceptions/side-pocket";
import type { Tx } from "@/lib/server/platform/database/client";

export interface PreviousTable {
  id: string;
  date: string;
  netAssets: string;
}

/** What side pockets change in a day's inputs. A day without one gets nothing, so its runs keep their digests. */
export async function pocketInputs(
  tx: Tx,
  pockets: SidePocket[] | undefined,
  date: string,
  previous: PreviousTable | undefined,
): Promise<Pick<Stored.RunInputs, "pocketed" | "previousNetAssets">> {
  const [pocketed, before] = [pocketedCodes(pockets, date), previous ? pocketedCodes(pockets, previous.date) : []];
  const inputs = pocketed.length > 0 ? { pocketed } : {};
  if (!previous || before.length === 0) return inputs;
  const table = await tx.holdingsTable.findUniqueOrThrow({ where: { id: previous.id } });
  return { ...inputs, previousNetAssets: mainPocketTable(table, before).netAssets };
}
