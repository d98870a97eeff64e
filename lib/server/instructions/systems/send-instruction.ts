import { forTheRecord } from "@/lib/domain/instructions/checks/check";
import { blockOnFailure, requireAcknowledged } from "@/lib/domain/instructions/checks/enforce";
import type { Step } from "@/lib/domain/instructions/instruction";
import { differencesFrom, systemInstructionSchema } from "@/lib/domain/instructions/system-instruction";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { parse } from "@/lib/domain/platform/parse";
import { forbidden, invalid } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { verifySignature } from "@/lib/formats/verify-signature";
import { noticeOf } from "@/lib/server/agreements/notices/notice-of";
import { addInstruction } from "@/lib/server/instructions/lifecycle/add-instructions";
import { assignIdentities } from "@/lib/server/instructions/lifecycle/assign-identities";
import { checkUnstored } from "@/lib/server/instructions/lifecycle/check-unstored";
import { type NewInstruction, withFunds } from "@/lib/server/instructions/lifecycle/first-event";
import { instructionFrom } from "@/lib/server/instructions/lifecycle/rows";
import { type InstructionView, viewOf } from "@/lib/server/instructions/lifecycle/view";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";

/** The fund that a request names, however malformed the rest. */
const fundCodeIn = (sent: Record<string, unknown>): unknown => Object(sent.content).fundCode;

/**
 * Receives an instruction on a system's signature, which stands for all of the manager's steps. The caller's token
 * only opens the door: the authority is the notice's.
 */
export async function sendSystemInstruction(caller: Caller, sent: Record<string, unknown>): Promise<InstructionView> {
  const { id: fundId, name } = await findFund(caller.actor, fundCodeIn(sent));
  requireRole(caller.actor, "manager");
  return write(caller, [fundId], async (w) => {
    const { systemId, signature, content: input, ...said } = parse(systemInstructionSchema, sent);
    const { signature: _signature, ...body } = sent;
    const statement = { action: "send", digest: digestOf(sent.content), body };

    // A system that never heard the answer sends again, and must learn that it arrived.
    const where = { id: input.id, fundId, origin: "system", digest: statement.digest } as const;
    const earlier = await w.tx.instruction.findFirst({ where });
    if (earlier) return viewOf(instructionFrom(earlier), { name });
    const wanted = await withFunds(w, [{ fundId, input, channel: "electronic" as const }]);
    await assignIdentities(w, wanted);

    const notice = await noticeOf(w.tx, wanted[0]?.fund.noticeId ?? null);
    const system = notice?.content.systems.find((listed) => listed.systemId === systemId);
    if (!system) throw forbidden("NOT_AUTHORISED", { fault: notice ? "NOT_NAMED" : "NO_NOTICE", name: systemId });
    if (!verifySignature(system, statement, signature)) throw forbidden("BAD_SIGNATURE", { cause: "mismatch" });

    const signed = { ...statement, keyFingerprint: system.fingerprint, signature };
    const steps: Step[] = [{ step: "send", by: { id: systemId, name: system.name }, at: toIso(w.now), signed }];
    const item: NewInstruction = { fundId, input, origin: "system", arrival: { steps } };
    const [trial] = await checkUnstored(w, [item], "sign");
    if (!trial?.ok) throw trial?.refusal;
    const differences = differencesFrom(trial.instruction.content, sent.content as Record<string, unknown>);
    if (differences.length > 0) throw invalid(...differences);

    const { checks } = trial;
    blockOnFailure(checks);
    const acknowledged = requireAcknowledged(checks, said);
    return addInstruction(w, {
      ...item,
      arrival: { steps, checks: forTheRecord(checks), acknowledged, reason: said.reason || undefined },
    });
  });
}
