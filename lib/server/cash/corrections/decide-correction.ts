import type { z } from "zod";
import type { BookingAction } from "@/lib/domain/cash/booking";
import { type CorrectionContent, permitCorrectionAction } from "@/lib/domain/cash/correction";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { reasonSchema, type signedSchema } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSecondPerson } from "@/lib/server/platform/require-second-person";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { applyCorrection } from "./correction-steps";
import { findCorrection } from "./list-corrections";
import type { CorrectionOutcome } from "./propose-correction";

const STATUS_AFTER = { approve: "applied", decline: "declined", withdraw: "withdrawn" } as const;

/** `groundsOf` gives what the log keeps of the decision. */
async function decide(
  caller: Caller,
  correctionId: string,
  action: BookingAction,
  groundsOf: (w: Write<Actor>, content: CorrectionContent) => Promise<{ reason?: string } & Record<string, unknown>>,
): Promise<CorrectionOutcome> {
  const { id, fundId } = await findCorrection(caller.actor, correctionId);
  requireRole(caller.actor, ...CUSTODY_STAFF);
  return write(caller, [fundId], async (w) => {
    const correction = await w.tx.correction.findUniqueOrThrow({ where: { id } });
    permitCorrectionAction(action, w.actor, correction);
    const content = correction.content as CorrectionContent;
    const body = await groundsOf(w, content);
    const first = { subjectId: id, kind: "correction.propose", personId: correction.proposedById };
    if (action === "approve") await requireSecondPerson(w, first);
    const status = STATUS_AFTER[action];
    const data = { status, reason: body.reason, decidedById: w.actor.id, decidedAt: w.now };
    await w.tx.correction.update({ where: { id }, data });
    const audience = action === "approve" ? "both" : "custodian";
    w.record({ log: fundId, kind: `correction.${action}`, audience, subjectId: id, body });
    if (action === "approve") await applyCorrection(w, fundId, content);
    return { id, status };
  });
}

export function approveCorrection(
  caller: Caller,
  id: string,
  input: z.input<typeof signedSchema>,
): Promise<CorrectionOutcome> {
  return decide(caller, id, "approve", async (w, content) => ({
    content,
    signed: await requireSignature(w, caller, { action: "correction.approve", content, input }),
  }));
}

export function declineCorrection(
  caller: Caller,
  id: string,
  input: z.input<typeof reasonSchema>,
): Promise<CorrectionOutcome> {
  return decide(caller, id, "decline", async () => parse(reasonSchema, input));
}

export function withdrawCorrection(caller: Caller, id: string): Promise<CorrectionOutcome> {
  return decide(caller, id, "withdraw", async () => ({}));
}
