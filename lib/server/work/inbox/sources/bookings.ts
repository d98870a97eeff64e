import { formatAmount } from "@/lib/domain/platform/money/money";
import { listBookings } from "@/lib/server/cash/bookings/list-bookings";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const bookings: InboxSource = {
  roles: ["clerk", "approver"],
  async items(actor) {
    const { items } = await listBookings(actor, { status: "pending" });
    return items
      .filter(({ actions }) => actions.includes("approve"))
      .slice(0, SOURCE_LIMIT)
      .map(({ id, content: { fundCode, amount, currency, memo } }) => ({
        key: `booking:${id}`,
        text: "inbox.items.booking",
        params: { fundCode, currency, memo, amount: formatAmount(amount, currency) },
        href: `/cash/${encodeURIComponent(fundCode)}/bookings/${id}`,
      }));
  },
};
