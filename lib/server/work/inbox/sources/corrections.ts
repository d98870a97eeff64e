import { listCorrections } from "@/lib/server/cash/corrections/list-corrections";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const corrections: InboxSource = {
  roles: ["clerk", "approver"],
  async items(actor) {
    const { items } = await listCorrections(actor, { status: "pending" });
    return items
      .filter(({ actions }) => actions.includes("approve"))
      .slice(0, SOURCE_LIMIT)
      .map(({ id, content: { fundCode, currency, reason } }) => ({
        key: `correction:${id}`,
        text: "corrections.task",
        params: { fundCode, reason },
        href: `/cash/${encodeURIComponent(fundCode)}?currency=${currency}`,
      }));
  },
};
