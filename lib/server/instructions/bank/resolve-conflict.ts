import { z } from "zod";
import { type Finding, findingContent, findingSchema } from "@/lib/domain/instructions/bank/conflict";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, notFound } from "@/lib/domain/platform/refusal";
import { signedSchema } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSecondPerson } from "@/lib/server/platform/require-second-person";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { findConflict } from "./list-conflicts";
import { loadPayments } from "./load-payments";
import { recordStep } from "./record-step";

export const proposeFindingSchema = findingSchema.extend(signedSchema.shape);

export const conflictOutcomeSchema = z.object({ id: z.string(), resolved: z.boolean() });
type ConflictOutcome = z.output<typeof conflictOutcomeSchema>;

interface SignedStep {
  action: "bank.propose" | "bank.resolve";
  finding: Finding;
  input: { signature?: string };
}

async function recordSigned(
  w: Write<Actor>,
  caller: Caller,
  { id, instructionId }: { id: string; instructionId: string },
  { action, finding, input }: SignedStep,
): Promise<void> {
  const [payment] = await loadPayments(w.tx, [instructionId]);
  if (!payment) throw notFound();
  const content = findingContent(id, payment, finding);
  recordStep(w, payment, action, { content, signed: await requireSignature(w, caller, { action, content, input }) });
}

/** Says what the bank's own books show. It takes the place of any earlier finding that nobody has agreed to. */
export async function proposeFinding(
  caller: Caller,
  id: string,
  input: z.input<typeof proposeFindingSchema>,
): Promise<ConflictOutcome> {
  const { fundId } = await findConflict(caller.actor, id);
  requireRole(caller.actor, ...CUSTODY_STAFF);
  const finding = parse(findingSchema, input);
  return write(caller, [fundId], async (w) => {
    const open = await w.tx.bankConflict.findUniqueOrThrow({ where: { id } });
    if (open.resolvedAt) throw conflict("CONFLICT_RESOLVED");
    await recordSigned(w, caller, open, { action: "bank.propose", finding, input });
    await w.tx.bankConflict.update({ where: { id }, data: { ...finding, proposedById: w.actor.id } });
    return { id, resolved: false };
  });
}

/** A second person agrees to the finding. It moves no money and no status: those have their own two-person steps. */
export async function resolveConflict(
  caller: Caller,
  id: string,
  input: z.input<typeof signedSchema>,
): Promise<ConflictOutcome> {
  const { fundId } = await findConflict(caller.actor, id);
  requireRole(caller.actor, "approver");
  return write(caller, [fundId], async (w) => {
    const open = await w.tx.bankConflict.findUniqueOrThrow({ where: { id } });
    if (open.resolvedAt) throw conflict("CONFLICT_RESOLVED");
    if (!open.proposedById) throw conflict("NO_FINDING_YET");
    await recordSigned(w, caller, open, { action: "bank.resolve", finding: findingSchema.parse(open), input });
    const subjectId = `bank:${open.instructionId}`;
    await requireSecondPerson(w, { subjectId, kind: "bank.propose", personId: open.proposedById });
    await w.tx.bankConflict.update({ where: { id }, data: { resolvedById: w.actor.id, resolvedAt: w.now } });
    return { id, resolved: true };
  });
}
