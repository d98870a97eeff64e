import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { listConflicts } from "@/lib/server/instructions/bank/list-conflicts";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const bankConflicts: InboxSource = {
  roles: CUSTODY_STAFF,
  async items(actor) {
    const { items } = await listConflicts(actor, { state: "open" });
    return items
      .filter(({ proposal, actions }) => !proposal || actions.includes("resolve"))
      .slice(0, SOURCE_LIMIT)
      .map(({ id, proposal, payment: { fundCode, number } }) => ({
        key: `bank-conflict:${id}:${proposal ? "resolve" : "propose"}`,
        text: proposal ? "bank.inbox.resolve" : "bank.inbox.propose",
        params: { fundCode, number },
        href: "/bank/conflicts",
      }));
  },
};
