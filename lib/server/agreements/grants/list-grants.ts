import { z } from "zod";
import { type Actor, FUND_READERS, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { AuditGrant, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { nextId, PAGE, startingAt } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";

export const grantQuerySchema = z
  .object({ fund: optionalText(20), status: z.enum(["active", "revoked"]), cursor: uuidText })
  .partial();

const grantSchema = z.object({
  id: z.string(),
  fundCode: z.string(),
  fundName: z.string(),
  auditorName: z.string(),
  side: z.enum(PARTIES),
  fromDate: z.string().nullable(),
  toDate: z.string().nullable(),
  grantedAt: z.string(),
  revokedAt: z.string().nullable(),
});
export const grantPageSchema = pageOf(grantSchema);

/** Both parties see every grant on their funds. An audit firm sees its own, revoked ones too. */
function visibleGrants(actor: Actor): Prisma.AuditGrantWhereInput {
  if (!hasRole(actor, ...FUND_READERS)) return { id: { in: [] } };
  return actor.organisationKind === "auditor" ? { auditorId: actor.organisationId } : { fund: visibleFunds(actor) };
}

export function findGrant(actor: Actor, id: string): Promise<AuditGrant> {
  return findById(id, () => db().auditGrant.findFirst({ where: { id, AND: visibleGrants(actor) } }));
}

/** Newest first. */
export async function listGrants(
  actor: Actor,
  { fund, status, cursor }: z.infer<typeof grantQuerySchema> = {},
): Promise<z.infer<typeof grantPageSchema>> {
  const rows = await db().auditGrant.findMany({
    where: {
      AND: visibleGrants(actor),
      ...(fund && { fund: { code: fund.toUpperCase() } }),
      ...(status && { revokedAt: status === "active" ? null : { not: null } }),
    },
    include: { fund: { select: { code: true, name: true } }, auditor: { select: { name: true } } },
    orderBy: [{ grantedAt: "desc" }, { id: "desc" }],
    take: PAGE.take,
    cursor: startingAt(cursor),
  });
  const items = rows.map((row) => ({
    id: row.id,
    fundCode: row.fund.code,
    fundName: row.fund.name,
    auditorName: row.auditor.name,
    side: row.side,
    fromDate: row.fromDate,
    toDate: row.toDate,
    grantedAt: toIso(row.grantedAt),
    revokedAt: row.revokedAt && toIso(row.revokedAt),
  }));
  return PAGE.cut(items, nextId);
}

export function listAuditFirms(): Promise<{ id: string; name: string }[]> {
  return db().organisation.findMany({
    where: { kind: "auditor" },
    select: { id: true, name: true },
    orderBy: { name: "asc" },
  });
}
