import { visibleNotices } from "@/lib/server/agreements/notices/access";
import { db } from "@/lib/server/platform/runtime";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const notices: InboxSource = {
  roles: ["custodianAdmin", "approver"],
  async items(actor) {
    const proposed = await (
      await db()
    ).notice.findMany({
      where: { status: "proposed", AND: await visibleNotices(actor) },
      select: { id: true, number: true },
      orderBy: { proposedAt: "asc" },
      take: SOURCE_LIMIT,
    });
    return proposed.map(({ id, number }) => ({
      key: `notice:${id}`,
      text: "inbox.items.notice",
      params: { number },
      href: `/notices/${id}`,
    }));
  },
};
