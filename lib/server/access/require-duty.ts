import { type Actor, type Duty, hasDuty } from "@/lib/domain/people/actor";
import { forbidden } from "@/lib/domain/refusal";

export function requireDuty(actor: Actor, ...duties: readonly Duty[]): void {
  if (!hasDuty(actor, ...duties)) throw forbidden("ROLE_REQUIRED");
}
