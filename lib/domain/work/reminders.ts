import type { Actor, Role, Side } from "@/lib/domain/platform/actor";
import type { Status } from "@/lib/domain/platform/instruction-statuses";

export const REMIND_MINUTES = 60;
export const ESCALATE_MINUTES = 20;

/** A reminder goes to whoever has the work; an escalation, to all their colleagues as well. */
export const URGENCIES = ["reminder", "escalation"] as const;
export type Urgency = (typeof URGENCIES)[number];

/** Whose move it is. */
export const TURNS: Partial<Record<Status, { side: Side; roles: readonly Role[] }>> = {
  DRAFT: { side: "manager", roles: ["maker"] },
  PENDING_CHECK: { side: "manager", roles: ["checker"] },
  PENDING_SIGN: { side: "manager", roles: ["signer"] },
  AWAITING_FUNDS: { side: "manager", roles: ["maker", "signer"] },
  SUSPENDED: { side: "manager", roles: ["signer"] },
  RECEIVED: { side: "custodian", roles: ["clerk"] },
  PROCESSING: { side: "custodian", roles: ["clerk"] },
  REVIEWED: { side: "custodian", roles: ["approver"] },
};

export function urgencyAt(workingMinutesLeft: number): Urgency | null {
  if (workingMinutesLeft <= ESCALATE_MINUTES) return "escalation";
  return workingMinutesLeft <= REMIND_MINUTES ? "reminder" : null;
}

export interface Work {
  status: Status;
  makerIds: string[];
  claimedById: string | null;
}

type Person = Pick<Actor, "id" | "roles">;

export const hasTurn = ({ roles }: Person, status: Status): boolean =>
  TURNS[status]?.roles.some((role) => roles.includes(role)) ?? false;

/** For someone on the side whose move it is. A draft is its makers' work, and a claimed instruction its claimant's. */
export function isTold(person: Person, { status, makerIds, claimedById }: Work, urgency: Urgency): boolean {
  if (urgency === "escalation") return true;
  if (!hasTurn(person, status)) return false;
  if (status === "DRAFT") return makerIds.includes(person.id);
  return status !== "PROCESSING" || claimedById === null || claimedById === person.id;
}
