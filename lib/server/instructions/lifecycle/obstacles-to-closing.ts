import { UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { conflict, type Refusal } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";
import { findUnderWay } from "./follow-joining";

export async function unfinishedInstructions(tx: Tx, fundId: string): Promise<Refusal[]> {
  const underWay = await findUnderWay(tx, fundId);
  const unsent = await tx.instruction.count({ where: { fundId, status: { in: [...UNSENT] } } });
  const paper = await tx.paper.findFirst({ where: { fundId, status: { in: ["pending", "disagreed"] } } });
  const inDoubt = await tx.bankConflict.count({ where: { fundId, resolvedAt: null } });
  const held = await tx.reconciliation.count({ where: { fundId, approvedAt: null } });
  const lost = await tx.lostPayment.count({ where: { fundId, closedAt: null } });
  return [
    underWay ? conflict("CLOSING_AWAITS_INSTRUCTIONS", underWay) : [],
    // The custodian reads this too, so it names no draft.
    unsent > 0 ? conflict("CLOSING_AWAITS_DRAFTS") : [],
    paper ? conflict("CLOSING_AWAITS_PAPER", { number: paper.number }) : [],
    inDoubt > 0 ? conflict("CLOSING_AWAITS_BANK") : [],
    held + lost > 0 ? conflict("CLOSING_AWAITS_RECOVERY") : [],
  ].flat();
}
