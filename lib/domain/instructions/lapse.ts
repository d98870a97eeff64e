import { hasCheckStep, signersNeeded } from "@/lib/domain/agreements/notices/authority";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import { faultOf } from "./checks/authority";
import type { Situation } from "./checks/check";
import type { Step } from "./instruction";

export interface Lapse {
  to: Status;
  steps: Step[];
  lapsed: Step[];
}

/** Where a half-signed instruction stands under the notice in force: at the first step that no longer counts. */
export function lapseOf(situation: Situation): Lapse {
  const { steps } = situation.instruction.progress;
  const counting = steps.filter((step) => faultOf(step, situation) === null);
  const has = (name: Step["step"]): boolean => counting.some(({ step }) => step === name);
  const standAt = (to: Status, kept: Step[]): Lapse => ({
    to,
    steps: kept,
    lapsed: steps.filter((s) => !kept.includes(s)),
  });

  if (!situation.noticeInForce || !has("submit")) return standAt("DRAFT", []);
  if (hasCheckStep(situation.noticeInForce.content) && !has("check"))
    return standAt("PENDING_CHECK", counting.slice(0, 1));
  // Only a signature sends an instruction. Where the notice now asks for no more than it has, the last step reopens.
  const needed = signersNeeded(situation.noticeInForce.content, situation.instruction.content);
  const surplus = counting.filter(({ step }) => step === "sign").slice(needed - 1);
  return standAt(
    "PENDING_SIGN",
    counting.filter((step) => !surplus.includes(step)),
  );
}

export function needsLapse(situation: Situation): boolean {
  const { to, lapsed } = lapseOf(situation);
  return lapsed.length > 0 || to !== situation.instruction.status;
}
