import { notFound } from "@/lib/domain/platform/refusal";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { type Write, write } from "@/lib/server/platform/write";
import { CHANNEL_ADMINS, findChannel } from "./channels";
import { queueDelivery } from "./deliver";

const onChannel =
  (kind: "channel.remove" | "channel.test", act: (w: Write, id: string) => Promise<void>) =>
  async (caller: Caller, wanted: string): Promise<{ id: string }> => {
    const { id, name, shownAddress } = await findChannel(caller.actor, wanted);
    requireRole(caller.actor, ...CHANNEL_ADMINS);
    const log = caller.actor.organisationId;
    return write(caller, [log], async (w) => {
      await act(w, id);
      w.record({ log, kind, audience: "organisation", subjectId: id, body: { name, shownAddress } });
      return { id };
    });
  };

export const removeChannel = onChannel("channel.remove", async ({ tx }, id) => {
  if ((await tx.deliveryChannel.deleteMany({ where: { id } })).count === 0) throw notFound();
});

export const testChannel = onChannel("channel.test", ({ tx }, channelId) =>
  queueDelivery(tx, { channelId, message: "test", count: 0, pressing: 0, urgent: 0 }),
);
