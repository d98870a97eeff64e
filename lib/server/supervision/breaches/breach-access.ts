import type { Actor } from "@/lib/domain/platform/actor";
import type { Breach, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { covers, datesIn, grantsOf } from "@/lib/server/platform/access/grants";
import { db } from "@/lib/server/platform/runtime";

/** Both parties see a breach from the moment that it opens; an auditor, those that began in a granted period. */
export async function visibleBreaches(actor: Actor): Promise<Prisma.BreachWhereInput> {
  const fundId = { in: (await listOpenFunds(actor)).map(({ id }) => id) };
  if (actor.organisationKind !== "auditor") return { fundId };
  const granted = (await grantsOf(actor)).map((grant) => ({ fundId: grant.fundId, since: datesIn(grant) }));
  return granted.length > 0 ? { fundId, OR: granted } : { id: { in: [] } };
}

export function findBreach(actor: Actor, id: string): Promise<Breach> {
  return findById(id, async () => db().breach.findFirst({ where: { id, AND: await visibleBreaches(actor) } }));
}

export type SeesDay = (fundId: string, date: string) => boolean;

/** Figures and steps are cut by an auditor's grants too, since a breach may outlast them. */
export async function daysSeenBy(actor: Actor): Promise<SeesDay> {
  if (actor.organisationKind !== "auditor") return () => true;
  const grants = await grantsOf(actor);
  return (fundId, date) => grants.some((grant) => grant.fundId === fundId && covers(grant, date));
}
