import { type Actor, FUND_READERS, hasRole, type Side } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";

/** The funds that this person may know of, proposed ones included. Every query on a fund's data starts here. */
export function visibleFunds(actor: Actor): Prisma.FundWhereInput {
  if (!hasRole(actor, ...FUND_READERS)) return { id: { in: [] } };
  if (actor.organisationKind === "manager") return { managerId: actor.organisationId };
  if (actor.organisationKind === "custodian") return { custodianId: actor.organisationId };
  return { auditGrants: { some: { auditorId: actor.organisationId, revokedAt: null } } };
}

/** The funds whose accounts this person's organisation keeps: a custodian's, or a manager's whose custodian is absent. */
export const keptFunds = ({ organisationId }: Actor): Prisma.FundWhereInput => ({
  OR: [{ custodianId: organisationId }, { managerId: organisationId, absentSide: "custodian" }],
});

export interface FundRef {
  id: string;
  code: string;
  name: string;
  managerId: string;
  custodianId: string;
  /** The party that has not joined, if one has not. */
  absentSide: Side | null;
}

export const FUND_REF = {
  id: true,
  code: true,
  name: true,
  managerId: true,
  custodianId: true,
  absentSide: true,
} as const;

/** An open fund by its code. Someone else's is not found. */
export async function findFund(actor: Actor, code: unknown): Promise<FundRef & { termsId: string }> {
  if (typeof code !== "string") throw notFound();
  const where = { code: code.trim(), status: "open", AND: visibleFunds(actor) } as const;
  const fund = await db().fund.findFirst({ where, select: { ...FUND_REF, termsId: true } });
  if (!fund?.termsId) throw notFound();
  return { ...fund, termsId: fund.termsId };
}

/** For a list's filter, which may name no fund. */
export const fundIdOf = async (actor: Actor, code?: string): Promise<string | undefined> =>
  code ? (await findFund(actor, code)).id : undefined;

export function listOpenFunds(actor: Actor, among: Prisma.FundWhereInput = {}): Promise<FundRef[]> {
  const where: Prisma.FundWhereInput = { status: "open", AND: [visibleFunds(actor), among] };
  return db().fund.findMany({ where, select: FUND_REF, orderBy: { code: "asc" } });
}

/** The funds in which something can still be done. A closed one stays `open` to its readers. */
export const RUNNING = { status: "open", closedOn: null } as const;

/** For a board of one day, on which a fund that had closed would only seem to be behind. */
export const runningOn = (date: string): Prisma.FundWhereInput => ({
  OR: [{ closedOn: null }, { closedOn: { gte: date } }],
});

/** For choosing where to do new work. */
export const listRunningFunds = (actor: Actor, among: Prisma.FundWhereInput = {}): Promise<FundRef[]> =>
  listOpenFunds(actor, { ...RUNNING, AND: among });

/** Codes and names by id, for rows already found for the asker. */
export async function fundNames(
  rows: { fundId?: string | null }[],
): Promise<(fundId?: string | null) => Pick<FundRef, "code" | "name">> {
  const ids = [...new Set(rows.flatMap(({ fundId }) => fundId ?? []))];
  const funds =
    ids.length > 0
      ? await db().fund.findMany({ where: { id: { in: ids } }, select: { id: true, code: true, name: true } })
      : [];
  const byId = new Map<unknown, Pick<FundRef, "code" | "name">>(funds.map((fund) => [fund.id, fund]));
  return (fundId) => byId.get(fundId) ?? { code: "", name: "" };
}
