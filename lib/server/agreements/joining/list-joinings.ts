import { z } from "zod";
import { joinContentSchema } from "@/lib/domain/agreements/joining";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { EITHER_ADMIN, PROPOSAL_STATUSES, proposalViewSchema } from "@/lib/domain/platform/proposal";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { OLDEST_FIRST } from "@/lib/server/platform/proposals/kind";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { db } from "@/lib/server/platform/runtime";
import { joinProposals, visibleJoinings } from "./join-proposals";

export const joiningSchema = proposalViewSchema.extend({
  status: z.enum(PROPOSAL_STATUSES),
  content: joinContentSchema,
});
export type JoiningView = z.infer<typeof joiningSchema>;

/** The latest in which this admin's organisation has a part, or the one named. */
export async function listJoinings(actor: Actor, id?: string): Promise<JoiningView[]> {
  requireRole(actor, ...EITHER_ADMIN);
  const where = { id, AND: visibleJoinings(actor) };
  const rows = await db().joining.findMany({ where, orderBy: { proposedAt: "desc" }, take: OLDEST_FIRST.take });
  return rows.map(await proposalViewsOf(joinProposals, actor, rows));
}

/** What a pending proposal names by digest. Its joining party may read that much of the fund, and no more. */
export async function getJoinBasis(actor: Actor, id: string): Promise<{ terms: Terms; notices: NoticeContent[] }> {
  const where = { id, status: "pending", AND: visibleJoinings(actor) } as const;
  const { content } = await findById(id, () => db().joining.findFirst({ where }));
  const notices = await db().notice.findMany({ where: { id: { in: content.notices.map((notice) => notice.id) } } });
  return { terms: await termsOf(db(), content.terms.id), notices: notices.map((notice) => notice.content) };
}

/** Whether any of these notices is one that this admin is asked to take over. */
export async function isAskedToTakeOver(actor: Actor, noticeIds: string[]): Promise<boolean> {
  if (!hasRole(actor, ...EITHER_ADMIN)) return false;
  const where = { status: "pending", AND: visibleJoinings(actor) } as const;
  const pending = await db().joining.findMany({ where, select: { content: true } });
  return pending.some(({ content }) => content.notices.some(({ id }) => noticeIds.includes(id)));
}

interface Joinable {
  id: string;
  name: string;
  funds: { code: string; name: string }[];
}

/** The absent parties, each with those of its funds for which nothing has been proposed. */
export async function listJoinable(actor: Actor): Promise<Joinable[]> {
  requireRole(actor, ...EITHER_ADMIN);
  const keeperId = actor.organisationId;
  const pending = await db().joining.findMany({ where: { keeperId, status: "pending" }, select: { fundId: true } });
  const funds = await listRunningFunds(actor, {
    absentSide: { not: null },
    id: { notIn: pending.map((one) => one.fundId) },
  });
  const parties = await db().organisation.findMany({ where: { keptById: keeperId }, orderBy: { name: "asc" } });
  return parties
    .map(({ id, name }) => ({
      ...{ id, name },
      funds: funds
        .filter((fund) => [fund.managerId, fund.custodianId].includes(id))
        .map(({ code, name }) => ({ code, name })),
    }))
    .filter((party) => party.funds.length > 0);
}
