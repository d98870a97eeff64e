import { checkSignatures } from "@/lib/domain/checks/authority";
import type { Situation } from "@/lib/domain/checks/check";
import type { Origin } from "@/lib/domain/instructions/types";
import { type Actor, hasDuty } from "@/lib/domain/people/actor";
import { ensure } from "./fault";

/** Given the instruction as it was received, and whoever recorded it. */
type Entrance = (situation: Situation, actor: Actor | null) => void;

/**
 * What must hold of each origin that enters as already sent. Its signatories' authority is not asked here: one that
 * lacks it may be received and rejected, but may not pass the clerk's review.
 */
export const ENTRANCES: Partial<Record<Origin, Entrance>> = {
  paper(_situation, actor) {
    ensure(actor && hasDuty(actor, "custodian"), "roleLacking", { name: actor?.name ?? "Hufu" });
  },

  system(situation) {
    const sender = situation.instruction.progress.steps.find(({ step }) => step === "send");
    const valid = sender && checkSignatures(situation, "review").every(({ outcome }) => outcome === "pass");
    ensure(valid, "badSignature", { name: sender?.by.name ?? "?" });
  },

  // Nobody signs it: it rests on the terms that both sides signed, and so may claim no signatory.
  rule({ instruction }) {
    ensure(instruction.progress.steps.length === 0, "wrongStart");
  },
};
