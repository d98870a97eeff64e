import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { conflict, notFound } from "@/lib/domain/platform/refusal";
import { applyCommand } from "@/lib/server/instructions/lifecycle/apply-commands";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { loadPayments } from "./load-payments";

/**
 * Takes a released payment off the payment system's way, before someone keys it. There is no way back, and whatever
 * would stop its hand-over stops this too.
 */
export async function keyByHand(caller: Caller, wanted: string): Promise<InstructionView> {
  const { actor } = caller;
  const { id, fundId } = await findInstruction(actor, wanted);
  requireRole(actor, ...CUSTODY_STAFF);
  return write(caller, [fundId], async (w) => {
    const [payment] = await loadPayments(w.tx, [id]);
    if (!payment) throw notFound();
    if (payment.obstacle) throw conflict(payment.obstacle, { number: payment.number, status: payment.status });
    return applyCommand(w, id, { action: "key-by-hand", agent: "hufu", actor, sent: {} });
  });
}
