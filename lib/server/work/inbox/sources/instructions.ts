import { PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { countInstructions } from "@/lib/server/instructions/queries/list-instructions";
import type { InboxSource } from "@/lib/server/work/inbox/source";

export const instructions: InboxSource = {
  roles: PAYMENT_STAFF,
  async items(actor) {
    const count = await countInstructions(actor, { needs: "me" });
    if (count === 0) return [];
    return [
      {
        key: "instructions",
        text: "inbox.items.instructions",
        params: { count },
        count,
        href: "/queue?needs=me",
      },
    ];
  },
};
