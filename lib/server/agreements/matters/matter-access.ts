import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { Matter, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { datesIn, grantsOf } from "@/lib/server/platform/access/grants";
import { db } from "@/lib/server/platform/runtime";

/** Both parties see a matter from its proposal; an auditor, those about a granted day. */
export async function visibleMatters(actor: Actor): Promise<Prisma.MatterWhereInput> {
  if (!hasRole(actor, "auditor")) return { fund: visibleFunds(actor) };
  const granted = (await grantsOf(actor)).map((grant) => ({ fundId: grant.fundId, date: datesIn(grant) }));
  return granted.length > 0 ? { OR: granted } : { id: { in: [] } };
}

export const findMatter = (actor: Actor, id: string): Promise<Matter> =>
  findById(id, async () => db().matter.findFirst({ where: { id, AND: await visibleMatters(actor) } }));

export const seesAnyMatter = async (actor: Actor, ids: string[]): Promise<boolean> =>
  (await db().matter.count({ where: { id: { in: ids }, AND: await visibleMatters(actor) } })) > 0;
