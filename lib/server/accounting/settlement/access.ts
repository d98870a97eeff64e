import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { DividendPlan, Prisma, Settlement } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { datesIn, grantsOf } from "@/lib/server/platform/access/grants";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { db } from "@/lib/server/platform/runtime";

type OfParty = { managerId: string } | { custodianId: string };

export const ofParty = ({ organisationKind, organisationId }: Actor): OfParty =>
  organisationKind === "manager" ? { managerId: organisationId } : { custodianId: organisationId };

/** What an auditor's grants reach, by one date column. */
export async function grantedBy(actor: Actor, column: string): Promise<{ OR: object[] } | { id: { in: [] } }> {
  const grants = hasRole(actor, "auditor") ? await grantsOf(actor) : [];
  const granted = grants.map((grant) => ({ fundId: grant.fundId, [column]: datesIn(grant) }));
  return granted.length > 0 ? { OR: granted } : { id: { in: [] } };
}

/** Both parties see the registrar's figures, their sums and every dividend plan from the moment that they exist. */
export const visibleSettlements = async (actor: Actor): Promise<Prisma.SettlementWhereInput> =>
  sideOf(actor) ? ofParty(actor) : grantedBy(actor, "date");

export const visiblePlans = async (actor: Actor): Promise<Prisma.DividendPlanWhereInput> =>
  sideOf(actor) ? ofParty(actor) : grantedBy(actor, "payDate");

export function findSettlement(actor: Actor, id: string): Promise<Settlement> {
  return findById(id, async () => db().settlement.findFirst({ where: { id, AND: await visibleSettlements(actor) } }));
}

export function findPlan(actor: Actor, id: string): Promise<DividendPlan> {
  return findById(id, async () => db().dividendPlan.findFirst({ where: { id, AND: await visiblePlans(actor) } }));
}
