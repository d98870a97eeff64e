import { z } from "zod";
import { termsChangeContentSchema } from "@/lib/domain/agreements/terms/change";
import { type Actor, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { PROPOSAL_STATUSES, proposalViewSchema } from "@/lib/domain/platform/proposal";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { db } from "@/lib/server/platform/runtime";
import { termsProposals } from "./terms-proposals";

const CHANGES_SHOWN = 100;

export const termsChangeSchema = proposalViewSchema.extend({
  status: z.enum(PROPOSAL_STATUSES),
  side: z.enum(PARTIES),
  content: termsChangeContentSchema,
  reason: z.string().nullable(),
});
export type TermsChangeView = z.infer<typeof termsChangeSchema>;

/** For a fund already found for this person: its latest proposals, or the one named. An auditor has none. */
export async function listTermsChanges(actor: Actor, fundId: string, id?: string): Promise<TermsChangeView[]> {
  if (!hasRole(actor, ...PARTIES)) return [];
  const rows = await db().termsChange.findMany({
    where: { fundId, id },
    orderBy: [{ decidedAt: { sort: "desc", nulls: "first" } }, { proposedAt: "desc" }],
    take: CHANGES_SHOWN,
  });
  const viewOf = await proposalViewsOf(termsProposals, actor, rows);
  return rows.map((row) => ({ ...viewOf(row), side: row.side, reason: row.reason }));
}

/** Of some funds already found for this person, those with a change of terms waiting. */
export async function fundsAwaitingChange(actor: Actor, fundIds: string[]): Promise<string[]> {
  if (!hasRole(actor, ...PARTIES)) return [];
  const where = { fundId: { in: fundIds }, status: "pending" } as const;
  return (await db().termsChange.findMany({ where, select: { fundId: true } })).map(({ fundId }) => fundId);
}
