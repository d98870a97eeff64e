import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { Letter as LetterRow, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { datesIn, grantsOf } from "@/lib/server/platform/access/grants";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { db } from "@/lib/server/platform/runtime";

/** Both parties see a letter from the moment that it is sent; an auditor, those sent in a granted period. */
export async function visibleLetters(actor: Actor): Promise<Prisma.LetterWhereInput> {
  if (sideOf(actor)) return { OR: [{ senderId: actor.organisationId }, { recipientId: actor.organisationId }] };
  const grants = hasRole(actor, "auditor") ? await grantsOf(actor) : [];
  const granted = grants.map((grant) => ({ fundId: grant.fundId, sentDate: datesIn(grant) }));
  return granted.length > 0 ? { OR: granted } : { id: { in: [] } };
}

export function findLetter(actor: Actor, id: string): Promise<LetterRow> {
  return findById(id, async () => db().letter.findFirst({ where: { id, AND: await visibleLetters(actor) } }));
}

export async function seesAnyLetter(actor: Actor, ids: string[]): Promise<boolean> {
  return (await db().letter.count({ where: { id: { in: ids }, AND: await visibleLetters(actor) } })) > 0;
}
