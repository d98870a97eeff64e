import { randomUUID } from "node:crypto";
import type { z } from "zod";
import { blockOnFailure, requireAcknowledged } from "@/lib/domain/instructions/checks/enforce";
import type { paperCancellationSchema } from "@/lib/domain/instructions/paper/requests";
import { actionRequestSchema } from "@/lib/domain/instructions/request";
import { OPEN } from "@/lib/domain/platform/instruction-statuses";
import { conflict } from "@/lib/domain/platform/refusal";
import { applyCommand } from "@/lib/server/instructions/lifecycle/apply-commands";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { linkFiles } from "@/lib/server/platform/files/link-files";
import { write } from "@/lib/server/platform/write";
import { holdInstruction } from "./hold-instruction";
import { insertPaper } from "./insert-paper";
import { actOnPaper, checksOn, type PaperOutcome, sourceOf } from "./load-paper";

/** One clerk's word is enough to stop the payment while the cancellation is verified. */
export async function recordPaperCancellation(
  caller: Caller,
  wanted: string,
  request: z.output<typeof paperCancellationSchema>,
): Promise<PaperOutcome> {
  const { id: instructionId, fundId } = await findInstruction(caller.actor, wanted);
  requireRole(caller.actor, "clerk");
  return write(caller, [fundId], async (w) => {
    const { number, payDate, ...row } = await w.tx.instruction.findUniqueOrThrow({ where: { id: instructionId } });
    const { status } = row;
    if (!OPEN.includes(status)) throw conflict("WRONG_STATUS", { status });
    if (await w.tx.paper.count({ where: { instructionId, status: "pending" } }))
      throw conflict("CANCELLATION_ALREADY_RECORDED");
    const paper = { id: randomUUID(), fundId, number, payDate, instructionId, keyed: { reason: request.reason } };
    const outcome = await insertPaper(w, { ...paper, kind: "cancellation" }, request);
    await holdInstruction(w, { id: instructionId, status }, { code: "CANCELLATION_PENDING", evidence: {} }, "OTHER");
    return outcome;
  });
}

export const confirmCancellationSchema = actionRequestSchema.pick({ acknowledge: true, reason: true });

/** A second person finds the cancellation in order, and the instruction is cancelled in the manager's name. */
export function confirmPaperCancellation(
  caller: Caller,
  paperId: string,
  request: z.output<typeof confirmCancellationSchema>,
): Promise<PaperOutcome> {
  return actOnPaper(caller, paperId, "confirm", async (w, paper) => {
    const { id, instructionId, arrival } = paper;
    if (paper.kind !== "cancellation" || !instructionId) throw conflict("PAPER_MOVED_ON");
    const checks = checksOn(paper);
    blockOnFailure(checks);
    const acknowledged = requireAcknowledged(checks, request);
    const source = { ...sourceOf(paper), steps: arrival.steps, checks, acknowledged, remark: request.reason };
    await applyCommand(w, instructionId, {
      action: "cancel",
      agent: "paper",
      actor: w.actor,
      sent: paper.keyed,
      source,
    });
    await linkFiles(w, [arrival.scan.sha256], { kind: "instruction", id: instructionId }, "scan");
    await w.tx.paper.update({ where: { id }, data: { status: "entered", enteredById: w.actor.id } });
    return { id, status: "entered" };
  });
}
