import { changeContentOf, type ChangeDraft, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write } from "@/lib/server/platform/write";
import { type ChangeOutcome, logOf, recordChange } from "./record-change";
import { vetChange } from "./vet-change";

/** One of the manager's people asks for lines to be added to a list, removed from it, or both. */
export async function proposeChange(caller: Caller, input: ChangeDraft): Promise<ChangeOutcome> {
  const draft = parse(changeDraftSchema, input);
  const fundId = draft.kind === "PAYEE" ? null : (await findFund(caller.actor, draft.fundCode)).id;
  requireRole(caller.actor, "manager");
  const owner = { managerId: caller.actor.organisationId, fundId };
  return write(caller, [logOf(owner)], async (w) => {
    const content = changeContentOf(draft, w.installationId);
    const { id, effectiveDate } = content;
    const signed = await requireSignature(w, caller, { action: "list.propose", content, input });
    await requireFreeSubject(w.tx, "list", id);
    if (effectiveDate && effectiveDate < beijingDate(w.now)) throw refusal("LIST_DATE_PASSED", {}, "effectiveDate");
    const change = { ...owner, content, proposedAt: w.now };
    const removed = await vetChange(w.tx, change);
    await w.tx.listChange.create({ data: { ...change, id, status: "pending", proposedById: w.actor.id } });
    recordChange(w, change, "propose", { content, removed, signed });
    return { id, status: "pending" };
  });
}
