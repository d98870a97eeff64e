import { type Actor, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import type { Paper as PaperRow, Prisma } from "@/lib/server/generated/prisma/client";
import { datesIn, grantsOf } from "@/lib/server/platform/access/grants";
import { db } from "@/lib/server/platform/runtime";

/** Both parties see a paper from the moment that it is recorded. */
export async function visiblePapers(actor: Actor): Promise<Prisma.PaperWhereInput> {
  if (!hasRole(actor, ...FUND_READERS)) return { id: { in: [] } };
  if (actor.organisationKind === "manager") return { managerId: actor.organisationId };
  if (actor.organisationKind === "custodian") return { custodianId: actor.organisationId };
  const grants = (await grantsOf(actor)).map((grant) => ({ fundId: grant.fundId, payDate: datesIn(grant) }));
  return grants.length > 0 ? { OR: grants } : { id: { in: [] } };
}

export async function findPapers(actor: Actor, ids: string[]): Promise<PaperRow[]> {
  return db().paper.findMany({ where: { id: { in: ids.filter(isUuid) }, AND: await visiblePapers(actor) } });
}

export async function findPaper(actor: Actor, id: string): Promise<PaperRow> {
  const [found] = await findPapers(actor, [id]);
  if (!found) throw notFound();
  return found;
}
