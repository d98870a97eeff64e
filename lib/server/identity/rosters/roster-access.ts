import { z } from "zod";
import { type AccessRole, type Actor, hasRole } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid, optionalText } from "@/lib/domain/platform/text";
import type { Organisation, Person, Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";

/** An approver may confirm notices and keys, and so must be able to see whose they are. */
export const ROSTER_READERS: readonly AccessRole[] = ["admin", "approver", "operator"];

/** Those with a fund in common, a proposed one included, and the audit firms that may read one of those funds. */
export function counterpartiesOf({ organisationId: id }: Actor): Prisma.OrganisationWhereInput {
  const ours = { status: { not: "declined" } as const, OR: [{ managerId: id }, { custodianId: id }] };
  return {
    id: { not: id },
    OR: [
      { managedFunds: { some: ours } },
      { fundsInCustody: { some: ours } },
      { auditGrants: { some: { revokedAt: null, fund: ours } } },
    ],
  };
}

/** The other organisations that this person may know of. */
export function othersKnownTo(actor: Actor): Prisma.OrganisationWhereInput {
  return hasRole(actor, "operator") ? { kind: { not: "operator" } } : counterpartiesOf(actor);
}

export async function findOrganisation(actor: Actor, id: string): Promise<Organisation> {
  const where = { id, OR: [{ id: actor.organisationId }, othersKnownTo(actor)] };
  const found = isUuid(id) && (await db().organisation.findFirst({ where }));
  if (!found) throw notFound();
  return found;
}

/** Of a roster, the operator sees only the admins. */
export const peopleShownTo = (actor: Actor): Prisma.PersonWhereInput =>
  hasRole(actor, "operator") ? { roles: { has: "admin" } } : {};

/** A colleague or, for the operator, any organisation's admin. */
export async function findAdministered(actor: Actor, id: string): Promise<Person> {
  const scope = hasRole(actor, "operator") ? peopleShownTo(actor) : { organisationId: actor.organisationId };
  const found = isUuid(id) && (await db().person.findFirst({ where: { id, ...scope } }));
  if (!found) throw notFound();
  return found;
}

export async function findRosterChange({ organisationId }: Actor, id: string): Promise<{ id: string }> {
  const where = { id, organisationId };
  const found = isUuid(id) && (await db().rosterChange.findFirst({ where, select: { id: true } }));
  if (!found) throw notFound();
  return found;
}

export const searchSchema = z
  .object({ q: optionalText(120).describe("Part of a name"), cursor: optionalText(120) })
  .partial();
export type Search = z.output<typeof searchSchema>;
