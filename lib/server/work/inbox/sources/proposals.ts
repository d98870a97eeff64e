import { PARTIES } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { mayConfirm } from "@/lib/domain/platform/proposal";
import { proposalMessage } from "@/lib/i18n/keys";
import { listPendingProposals } from "@/lib/server/platform/proposals/list-pending";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const proposals: InboxSource = {
  roles: PARTIES,
  async items(actor) {
    const waiting = (await listPendingProposals(actor)).filter((one) => one.stoppedBy !== null || mayConfirm(one));
    return [...groupBy(waiting, ({ kind }) => kind).values()]
      .flatMap((ofKind) => ofKind.slice(0, SOURCE_LIMIT))
      .map(({ kind, id, title, href, stoppedBy, becomes = "" }) => ({
        // A key is what gets delivered, so those of a release stay.
        key: `${kind === "list" ? "list-change" : kind}:${id}${stoppedBy ? ":stopped" : ""}`,
        text: stoppedBy ? "proposals.inbox.stopped" : proposalMessage(kind, "awaits"),
        params: { title, becomes, name: stoppedBy ?? "" },
        href,
      }));
  },
};
