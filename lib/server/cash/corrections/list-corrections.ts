import { z } from "zod";
import { BOOKING_ACTIONS } from "@/lib/domain/cash/booking";
import {
  CORRECTION_STATUSES,
  type CorrectionContent,
  correctionContentSchema,
  type CorrectionStatus,
  openCorrectionActions,
} from "@/lib/domain/cash/correction";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid, optionalText, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Correction, Prisma } from "@/lib/server/generated/prisma/client";
import { findFund, listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { db } from "@/lib/server/platform/runtime";

const PAGE_SIZE = 50;

export const correctionFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), status: z.enum(CORRECTION_STATUSES), cursor: uuidText })
  .partial();

const done = z.object({ by: z.string(), at: z.string() });

export const correctionSchema = z.object({
  id: z.string(),
  status: z.enum(CORRECTION_STATUSES),
  content: correctionContentSchema,
  proposed: done,
  decided: done.extend({ reason: z.string().nullable() }).nullable(),
  actions: z.array(z.enum(BOOKING_ACTIONS)).describe("What the person asking may do with it"),
});
export type CorrectionView = z.infer<typeof correctionSchema>;

/** A correction is the custodian's own. Once applied, others read it on its entries. */
async function visibleCorrections(actor: Actor): Promise<Prisma.CorrectionWhereInput> {
  const funds = actor.organisationKind === "custodian" ? await listOpenFunds(actor) : [];
  return { fundId: { in: funds.map(({ id }) => id) } };
}

export async function findCorrection(actor: Actor, id: string): Promise<Correction> {
  const found =
    isUuid(id) && (await (await db()).correction.findFirst({ where: { id, AND: await visibleCorrections(actor) } }));
  if (!found) throw notFound();
  return found;
}

export async function namesOfSigners(rows: Correction[]): Promise<(id: string | null) => string> {
  const ids = rows.flatMap(({ proposedById, decidedById }) => [proposedById, decidedById ?? proposedById]);
  const select = { id: true, name: true } as const;
  const people = ids.length > 0 ? await (await db()).person.findMany({ where: { id: { in: ids } }, select }) : [];
  return (id) => people.find((person) => person.id === id)?.name ?? "";
}

/** Newest first. */
export async function listCorrections(
  actor: Actor,
  { fund, status, cursor }: z.output<typeof correctionFilterSchema>,
): Promise<{ items: CorrectionView[]; nextCursor: string | null }> {
  requireRole(actor, ...CUSTODY_STAFF);
  const fundId = fund ? (await findFund(actor, fund)).id : undefined;
  const last = cursor ? await findCorrection(actor, cursor) : undefined;
  const older = last && [{ proposedAt: { lt: last.proposedAt } }, { proposedAt: last.proposedAt, id: { lt: last.id } }];
  const found = await (
    await db()
  ).correction.findMany({
    where: { fundId, status, OR: older, AND: await visibleCorrections(actor) },
    orderBy: [{ proposedAt: "desc" }, { id: "desc" }],
    take: PAGE_SIZE + 1,
  });
  const rows = found.slice(0, PAGE_SIZE);
  const nameOf = await namesOfSigners(rows);
  const items = rows.map((row): CorrectionView => ({
    id: row.id,
    status: row.status as CorrectionStatus,
    content: row.content as CorrectionContent,
    proposed: { by: nameOf(row.proposedById), at: toIso(row.proposedAt) },
    decided: row.decidedAt && { by: nameOf(row.decidedById), at: toIso(row.decidedAt), reason: row.reason },
    actions: openCorrectionActions(actor, row),
  }));
  return { items, nextCursor: found.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}
