import { conflict, type Refusal } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";
import { withPositions } from "./positions";

export async function unfinishedSettlements(tx: Tx, fundId: string): Promise<Refusal[]> {
  const rows = await tx.settlement.findMany({ where: { fundId, closed: false }, orderBy: { date: "asc" } });
  const open = (await withPositions(tx, rows)).find(({ state }) => state !== "settled");
  return open ? [conflict("CLOSING_AWAITS_SETTLEMENT", { date: open.date })] : [];
}
