import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { Person, Prisma } from "@/lib/server/generated/prisma/client";
import { counterpartiesOf } from "@/lib/server/identity/rosters/roster-access";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { db } from "@/lib/server/platform/runtime";

interface FoundKey {
  id: string;
  person: Person;
}

function findKey(id: string, person: Prisma.PersonWhereInput): Promise<FoundKey> {
  const query = { where: { id, person }, select: { id: true, person: true } } as const;
  return findById(id, () => db().signingKey.findFirst(query));
}

/** One's own key or, for an admin, a colleague's. */
export const findKeyToReport = (actor: Actor, id: string): Promise<FoundKey> =>
  findKey(id, hasRole(actor, "admin") ? { organisationId: actor.organisationId } : { id: actor.id });

/** The key of someone at a manager whose fund the actor's organisation keeps. */
export const findKeyToConfirm = (actor: Actor, id: string): Promise<FoundKey> =>
  findKey(id, { organisation: { kind: "manager", AND: counterpartiesOf(actor) } });

/** The funds in whose logs a change to a key's standing belongs. */
export async function fundIdsOf(parties: Prisma.FundWhereInput): Promise<string[]> {
  const where = { ...parties, status: { not: "declined" } } as const;
  return (await db().fund.findMany({ where, select: { id: true } })).map(({ id }) => id);
}
