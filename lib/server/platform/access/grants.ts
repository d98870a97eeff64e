import type { Actor, Side } from "@/lib/domain/platform/actor";
import type { Days } from "@/lib/domain/platform/period";
import { db } from "@/lib/server/platform/runtime";

/** A stretch of a fund's history that someone may read, as one side sees it. A null end is open. */
export interface Reach {
  fundId: string;
  side: Side;
  fromDate: string | null;
  toDate: string | null;
}

export async function grantsOf(auditor: Actor, fundId?: string): Promise<Reach[]> {
  const grants = await db().auditGrant.findMany({
    where: { auditorId: auditor.organisationId, revokedAt: null, fundId },
    select: { fundId: true, side: true, fromDate: true, toDate: true },
  });
  return grants;
}

/** For a fund already found for this person: all of it for a party, the granted periods for an auditor. */
export async function reachOf(actor: Actor, fundId: string): Promise<Reach[]> {
  const side = actor.organisationKind;
  if (side === "manager" || side === "custodian") return [{ fundId, side, fromDate: null, toDate: null }];
  return grantsOf(actor, fundId);
}

export const covers = ({ fromDate, toDate }: Reach, date: string): boolean =>
  (fromDate === null || fromDate <= date) && (toDate === null || date <= toDate);

export const daysOf = ({ fromDate, toDate }: Reach): Days => ({ from: fromDate, to: toDate });

/** A Prisma filter for a date column. */
export const datesIn = ({ fromDate, toDate }: Reach): { gte?: string; lte?: string } => ({
  gte: fromDate ?? "0000-01-01",
  lte: toDate ?? undefined,
});
