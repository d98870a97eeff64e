import {
  type Caps,
  type OrganisationKind,
  type PersonRef,
  type Role,
  ROLES_BY_KIND,
} from "@/lib/domain/platform/actor";
import { conflict, forbidden, invalid, refusal } from "@/lib/domain/platform/refusal";
import type { SignedAct, VerifyingKey } from "@/lib/domain/platform/signature";

export const ROSTER_FORMAT = 1;
export const ROSTER_ACTION = "roster.sign";
const QUORUM = 2;

/** All of a person's roles and caps, replacing what they had. */
export interface Grant {
  roles: Role[];
  caps: Caps | null;
}

/** Shutting someone out, letting them back in, or clearing their password and second factor. */
export const ACCESS_CHANGES = ["disable", "enable", "reset"] as const;
export type AccessChange = (typeof ACCESS_CHANGES)[number];

/** `invited` is anyone without a password: a newcomer, or someone whose credentials were reset. */
export const PERSON_STATUSES = ["invited", "active", "disabled"] as const;
export type PersonStatus = (typeof PERSON_STATUSES)[number];

export const ACCESS_CHANGES_FROM: Record<PersonStatus, readonly AccessChange[]> = {
  invited: ["disable"],
  active: ["reset", "disable"],
  disabled: ["enable"],
};

/** What two admins sign. */
export interface RosterChangeContent {
  format: number;
  installation: string;
  id: string;
  person: PersonRef;
  /** From 1 for each person, so that a signed change can be neither replayed nor left out unnoticed. */
  revision: number;
  grant: Grant | null;
  /** The key to admit, in place of any that the person has. */
  key: VerifyingKey | null;
  access?: AccessChange;
}

export interface AdminSignature extends SignedAct {
  admin: PersonRef;
}

/** The body of a `roster.change` log entry: enough to follow a key back to the founders without the database. */
export interface RosterChangeRecord {
  content: RosterChangeContent;
  signatures: AdminSignature[];
  /** True when one of only two admins acted alone for the other. */
  alone: boolean;
}

/** Someone who holds the admin role now. */
export interface Admin {
  id: string;
  disabled: boolean;
  activeKeyFingerprint: string | null;
}

/** A disabled admin still counts here, or disabling a third would let one admin act alone. */
export function signaturesNeeded(admins: Admin[], beneficiaryId: string): number {
  return admins.length === QUORUM && admins.some(({ id }) => id === beneficiaryId) ? 1 : QUORUM;
}

/** The signatures that still count: by a serving admin, under the key that they hold now. */
export function standingSignatures(admins: Admin[], signatures: AdminSignature[]): AdminSignature[] {
  return signatures.filter(({ admin, keyFingerprint }) =>
    admins.some((now) => now.id === admin.id && !now.disabled && now.activeKeyFingerprint === keyFingerprint),
  );
}

export function checkGrant(kind: OrganisationKind, admins: Admin[], beneficiaryId: string, grant: Grant): void {
  const allowed = ROLES_BY_KIND[kind];
  if (grant.roles.some((role) => !allowed.includes(role))) {
    throw invalid({ field: "grant.roles", code: "NOT_ONE_OF", params: { values: allowed.join(", ") } });
  }
  if (grant.caps !== null && kind !== "custodian") throw invalid({ field: "grant.caps", code: "CAPS_NOT_ON_ROSTER" });
  const others = admins.filter(({ id }) => id !== beneficiaryId);
  const removesAdmin = others.length < admins.length && !grant.roles.includes("admin");
  if (removesAdmin && others.length < QUORUM) throw refusal("TOO_FEW_ADMINS", undefined, "grant.roles");
}

export function checkAccessChange(status: PersonStatus, access: AccessChange): void {
  if (!ACCESS_CHANGES_FROM[status].includes(access)) throw conflict("PERSON_STATUS_CHANGED");
}

/** Adds one admin's signature. Gives the record once the change has all that it needs, and null until then. */
export function addSignature(
  admins: Admin[],
  content: RosterChangeContent,
  earlier: AdminSignature[],
  signature: AdminSignature,
): RosterChangeRecord | null {
  const signerId = signature.admin.id;
  if (standingSignatures(admins, [signature]).length === 0) throw forbidden("ROLE_REQUIRED");
  if (signerId === content.person.id) throw forbidden("OWN_ROSTER_CHANGE");
  const standing = standingSignatures(admins, earlier);
  const needed = signaturesNeeded(admins, content.person.id);
  const signatures = [...standing.filter(({ admin }) => admin.id !== signerId), signature];
  if (signatures.length >= needed) return { content, signatures, alone: signatures.length < QUORUM };
  if (signatures.length === standing.length) throw forbidden("SECOND_ADMIN_NEEDED");
  return null;
}

/** Any admin may drop a pending change, but not a colleague's about themselves: that would be a veto on being removed. */
export const mayWithdraw = (adminId: string, change: { personId: string; proposedById: string }): boolean =>
  change.personId !== adminId || change.proposedById === adminId;
