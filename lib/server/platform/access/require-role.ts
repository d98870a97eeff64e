import { type Actor, type AccessRole, hasRole } from "@/lib/domain/platform/actor";
import { forbidden } from "@/lib/domain/platform/refusal";

export function requireRole(actor: Actor, ...roles: readonly AccessRole[]): void {
  if (!hasRole(actor, ...roles)) throw forbidden("ROLE_REQUIRED");
}
