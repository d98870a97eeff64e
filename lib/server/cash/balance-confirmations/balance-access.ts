import type { Actor } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import type { BalanceConfirmation, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { listOpenFunds, visibleFunds } from "@/lib/server/platform/access/funds";
import { covers, datesIn, grantsOf } from "@/lib/server/platform/access/grants";
import type { Tx } from "@/lib/server/platform/database/client";
import { db } from "@/lib/server/platform/runtime";

/** Both parties see all of their funds'. An audit firm sees its own, for as long as a grant covers the day. */
export async function visibleBalances(actor: Actor): Promise<Prisma.BalanceConfirmationWhereInput> {
  const fundId = { in: (await listOpenFunds(actor)).map(({ id }) => id) };
  if (actor.organisationKind !== "auditor") return { fundId };
  const OR = (await grantsOf(actor)).map((grant) => ({ fundId: grant.fundId, date: datesIn(grant) }));
  return { fundId, auditorId: actor.organisationId, OR };
}

export const findBalance = (actor: Actor, id: string): Promise<BalanceConfirmation> =>
  findById(id, async () => db().balanceConfirmation.findFirst({ where: { id, AND: await visibleBalances(actor) } }));

/** Read under the fund's lock, which a revocation also takes. */
export async function requireGrantCovers(
  tx: Tx,
  { fundId, auditorId, date }: Pick<BalanceConfirmation, "fundId" | "auditorId" | "date">,
): Promise<void> {
  const grants = await tx.auditGrant.findMany({ where: { fundId, auditorId, revokedAt: null } });
  if (!grants.some((grant) => covers(grant, date))) throw refusal("BALANCE_NOT_GRANTED", { date });
}

/** The firms that audit any of this person's funds. */
export function listAuditors(actor: Actor): Promise<{ id: string; name: string }[]> {
  const auditGrants = { some: { revokedAt: null, fund: visibleFunds(actor) } };
  return db().organisation.findMany({
    where: { auditGrants },
    select: { id: true, name: true },
    orderBy: { name: "asc" },
  });
}
