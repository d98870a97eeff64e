import { z } from "zod";
import { CORRECTION_STATUSES, correctionContentSchema } from "@/lib/domain/cash/correction";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { proposalViewSchema } from "@/lib/domain/platform/proposal";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { db } from "@/lib/server/platform/runtime";
import { correctionProposals, findCorrection, visibleCorrections } from "./correction-proposals";

const PAGE_SIZE = 50;

export const correctionFilterSchema = z
  .object({ fund: optionalText(20).describe("A fund's code"), status: z.enum(CORRECTION_STATUSES), cursor: uuidText })
  .partial();

export const correctionSchema = proposalViewSchema.extend({
  status: z.enum(CORRECTION_STATUSES),
  content: correctionContentSchema,
});
export type CorrectionView = z.infer<typeof correctionSchema>;

/** Newest first. */
export async function listCorrections(
  actor: Actor,
  { fund, status, cursor }: z.output<typeof correctionFilterSchema>,
): Promise<{ items: CorrectionView[]; nextCursor: string | null }> {
  requireRole(actor, ...CUSTODY_STAFF);
  const fundId = fund ? (await findFund(actor, fund)).id : undefined;
  const last = cursor ? await findCorrection(actor, cursor) : undefined;
  const older = last && [{ proposedAt: { lt: last.proposedAt } }, { proposedAt: last.proposedAt, id: { lt: last.id } }];
  const found = await db().correction.findMany({
    where: { fundId, status, OR: older, AND: await visibleCorrections(actor) },
    orderBy: [{ proposedAt: "desc" }, { id: "desc" }],
    take: PAGE_SIZE + 1,
  });
  const rows = found.slice(0, PAGE_SIZE);
  const items = rows.map(await proposalViewsOf(correctionProposals, actor, rows));
  return { items, nextCursor: found.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}
