import { type Actor, type Duty, hasDuty } from "@/lib/domain/platform/actor";
import { forbidden } from "@/lib/domain/platform/refusal";

export function requireDuty(actor: Actor, ...duties: readonly Duty[]): void {
  if (!hasDuty(actor, ...duties)) throw forbidden("ROLE_REQUIRED");
}
