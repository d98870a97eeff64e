import { visibleFunds } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const fundProposals: InboxSource = {
  roles: ["managerAdmin"],
  async items(actor) {
    const proposed = await (
      await db()
    ).fund.findMany({
      where: { status: "proposed", AND: visibleFunds(actor) },
      select: { id: true, code: true, name: true },
      orderBy: { createdAt: "asc" },
      take: SOURCE_LIMIT,
    });
    return proposed.map(({ id, code, name }) => ({
      key: `fund:${id}`,
      text: "inbox.items.fund",
      params: { code, name },
      href: `/funds/${encodeURIComponent(code)}`,
    }));
  },
};
