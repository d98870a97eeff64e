import { authorityFault, withinCaps } from "@/lib/domain/agreements/notices/authority";
import type { ManagerStep } from "@/lib/domain/agreements/notices/notice";
import type { Actor } from "@/lib/domain/platform/actor";
import { UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { forbidden } from "@/lib/domain/platform/refusal";
import type { PersonKey, SignedAct } from "@/lib/domain/platform/signature";
import type { Situation } from "./checks/check";
import { confirmedFeeOf } from "./checks/fee-confirmations";
import { feeConfirmersOf } from "./checks/signatories";
import { type Instruction, mandateOf } from "./instruction";
import type { Action } from "./lifecycle";

/** The step that the notice must give someone for this action, if any. */
function stepNeeded(action: Action, { status }: Instruction, actor: Pick<Actor, "roles">): ManagerStep | null {
  if (action === "submit" || action === "check" || action === "sign") return action;
  // Dropping what was never sent binds nobody, and a maker outside the notice must be able to tidy up.
  if (action === "cancel") return UNSENT.includes(status) && actor.roles.includes("maker") ? null : "sign";
  return action === "redate" ? "sign" : null;
}

/** Whether this person has already taken a step that bars them from this one. */
function tookEarlierStep(action: Action, { progress }: Pick<Instruction, "progress">, personId: string): boolean {
  switch (action) {
    case "check":
    case "sign":
      return progress.makerIds.includes(personId) || progress.steps.some((step) => step.by.id === personId);
    case "release":
      return progress.review?.by.id === personId;
    case "fail":
    case "bounce":
      return progress.proposal?.by.id === personId;
    default:
      return false;
  }
}

/** A fee with no `format` was confirmed when its confirmer could still release it, and there may be no other approver. */
const confirmedTheFee = (situation: Situation, personId: string): boolean =>
  feeConfirmersOf(situation).some(({ by }) => by.id === personId) && confirmedFeeOf(situation)?.format !== undefined;

function activeKeyOf(actor: Actor, { keys }: Situation): PersonKey {
  const key = keys.find(({ personId, status }) => personId === actor.id && status === "active");
  if (!key) throw forbidden("BAD_SIGNATURE", { cause: "no_key" });
  return key;
}

/** Refuses in the API's fixed order: by the notice, for an earlier step, then over a cap. */
export function requireRightToSign(action: Action, actor: Actor, situation: Situation): void {
  const { instruction, noticeInForce, custodianId } = situation;
  const { content } = instruction;
  const key = activeKeyOf(actor, situation);
  const step = stepNeeded(action, instruction, actor);
  const fault =
    step && authorityFault(noticeInForce?.content ?? null, custodianId, { personId: actor.id, step, key }, content);
  if (fault && fault !== "OVER_CAP") throw forbidden("NOT_AUTHORISED", { fault, name: actor.name });
  if (tookEarlierStep(action, instruction, actor.id)) throw forbidden("SAME_PERSON");
  if (action === "release" && confirmedTheFee(situation, actor.id)) throw forbidden("SAME_PERSON");
  const overRosterCap = (action === "review" || action === "release") && !withinCaps(actor.caps, content);
  if (fault || overRosterCap) throw forbidden("OVER_CAP", { name: actor.name });
}

/** Checks a person's signature over the request as sent, and then their right to give it. */
export function authorise(
  action: Action,
  actor: Actor,
  sent: Record<string, unknown>,
  situation: Situation,
): SignedAct {
  const { signature, ...body } = sent;
  const key = activeKeyOf(actor, situation);
  const message = { action, digest: situation.instruction.digest, body };
  if (typeof signature !== "string" || !situation.verify(key, message, signature)) {
    throw forbidden("BAD_SIGNATURE", { cause: "mismatch" });
  }
  requireRightToSign(action, actor, situation);
  return { ...message, keyFingerprint: key.fingerprint, signature };
}

/** What a stolen key sent can only be cancelled or rejected. */
export function requireKeysNotRevoked({ instruction, keys }: Situation): void {
  const tainted = mandateOf(instruction.progress).find(({ signed }) =>
    keys.some((key) => key.fingerprint === signed?.keyFingerprint && key.status === "revoked"),
  );
  if (tainted) throw forbidden("NOT_AUTHORISED", { fault: "KEY_REVOKED", name: tainted.by.name });
}
