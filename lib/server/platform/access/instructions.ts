import { LRUCache } from "lru-cache";
import { type Actor, FUND_READERS, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";
import { datesIn, grantsOf, type Reach } from "./grants";

const SENT = { receivedAt: { not: null } };

function grantedBy(grant: Reach): Prisma.InstructionWhereInput {
  // A period's fees are paid after it ends, and belong to its audit all the same.
  const feesOfPeriod = { period: { gte: grant.fromDate?.slice(0, 7) ?? "0000-01", lte: grant.toDate?.slice(0, 7) } };
  return {
    fundId: grant.fundId,
    ...(grant.side === "custodian" && SENT),
    OR: [{ payDate: datesIn(grant) }, feesOfPeriod],
  };
}

/** The instructions that this person may see. The custodian sees one only once it is sent. */
export async function visibleInstructions(actor: Actor): Promise<Prisma.InstructionWhereInput> {
  if (!hasRole(actor, ...FUND_READERS)) return { id: { in: [] } };
  if (actor.organisationKind === "manager") return { managerId: actor.organisationId };
  if (actor.organisationKind === "custodian") return { custodianId: actor.organisationId, ...SENT };
  const grants = await grantsOf(actor);
  return grants.length > 0 ? { OR: grants.map(grantedBy) } : { id: { in: [] } };
}

/** For an instruction already found for this person: whether they see it as its manager does, drafting and all. */
export async function seesDraftingOf(actor: Actor, { id, fundId }: InstructionRef): Promise<boolean> {
  if (actor.organisationKind !== "auditor") return actor.organisationKind === "manager";
  const grants = (await grantsOf(actor, fundId)).filter(({ side }) => side === "manager");
  return grants.length > 0 && (await db().instruction.count({ where: { id, OR: grants.map(grantedBy) } })) > 0;
}

export interface InstructionRef {
  id: string;
  fundId: string;
}

// Once a party to a fund can see an instruction it always can, so its later steps need not ask again.
const seenByParty = new LRUCache<string, InstructionRef>({ max: 20_000 });

/** Those of `ids` that this person may see. */
export async function findInstructions(actor: Actor, ids: string[]): Promise<InstructionRef[]> {
  const isParty = hasRole(actor, ...PARTIES);
  const seen = isParty ? ids.flatMap((id) => seenByParty.get(actor.organisationId + id) ?? []) : [];
  if (seen.length === ids.length) return [...new Set(seen)];
  const where = { id: { in: ids.filter(isUuid) }, AND: await visibleInstructions(actor) };
  const found = await db().instruction.findMany({ where, select: { id: true, fundId: true } });
  if (isParty) for (const ref of found) seenByParty.set(actor.organisationId + ref.id, ref);
  return found;
}

export async function findInstruction(actor: Actor, id: string): Promise<InstructionRef> {
  const [found] = await findInstructions(actor, [id]);
  if (!found) throw notFound();
  return found;
}
