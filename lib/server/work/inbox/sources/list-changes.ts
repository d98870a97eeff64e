import { PAYEE_APPROVERS, LIST_CONFIRMERS } from "@/lib/domain/agreements/lists/change";
import { hasRole } from "@/lib/domain/platform/actor";
import { changeOf, visibleChanges } from "@/lib/server/agreements/lists/access";
import { db } from "@/lib/server/platform/runtime";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const listChanges: InboxSource = {
  roles: [...PAYEE_APPROVERS, ...LIST_CONFIRMERS],
  async items(actor) {
    const ofBook = hasRole(actor, "manager") ? { fundId: null, proposedById: { not: actor.id } } : {};
    const pending = await (
      await db()
    ).listChange.findMany({
      where: { status: "pending", ...ofBook, AND: await visibleChanges(actor) },
      orderBy: { proposedAt: "asc" },
      take: SOURCE_LIMIT,
    });
    return pending.map(changeOf).map(({ id, content: { fundCode } }) => ({
      key: `list-change:${id}`,
      text: fundCode ? "lists.toConfirm" : "lists.toApprove",
      params: { fundCode: fundCode ?? "" },
      href: `/lists/changes?${new URLSearchParams({ status: "pending", ...(fundCode && { fund: fundCode }) })}`,
    }));
  },
};
