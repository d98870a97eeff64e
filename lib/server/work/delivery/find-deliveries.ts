import type { Side } from "@/lib/domain/platform/actor";
import type { DeliveryChannel } from "@/lib/server/generated/prisma/client";
import { actorById } from "@/lib/server/identity/sign-in/load-actor";
import { db, now } from "@/lib/server/platform/runtime";
import { findUrgent } from "@/lib/server/work/inbox/find-urgent";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";
import type { InboxItem } from "@/lib/server/work/inbox/source";
import { queueDelivery } from "./deliver";

interface Waiting {
  count: number;
  items: Pick<InboxItem, "key" | "urgency">[];
}

/** A mailbox hears of its person's inbox; a group's robot, of whatever in the organisation is running out of time. */
async function waitingFor({ personId, organisationId }: DeliveryChannel): Promise<Waiting> {
  if (personId) {
    const actor = await actorById(personId);
    return actor ? getInbox(actor) : { count: 0, items: [] };
  }
  const { kind } = await db().organisation.findUniqueOrThrow({ where: { id: organisationId } });
  const items = await findUrgent(kind as Side, organisationId, now());
  return { count: items.length, items };
}

/** Queues one message for each channel that has something new to hear of. */
export async function findDeliveries(): Promise<void> {
  for (const channel of await db().deliveryChannel.findMany()) {
    const { count, items } = await waitingFor(channel);
    const toldKeys = items.map(({ key }) => key);
    const hasNews = toldKeys.some((key) => !channel.toldKeys.includes(key));
    if (!hasNews && toldKeys.length === channel.toldKeys.length) continue;
    await db().$transaction(async (tx) => {
      // Of two instances that find the same news, one alone changes the row.
      const where = { id: channel.id, toldKeys: { equals: channel.toldKeys } };
      const changed = await tx.deliveryChannel.updateMany({ where, data: { toldKeys } });
      if (changed.count === 0 || !hasNews) return;
      await queueDelivery(tx, {
        channelId: channel.id,
        message: channel.personId ? "inbox" : "alarms",
        count,
        pressing: items.filter(({ urgency }) => urgency).length,
        urgent: items.filter(({ urgency }) => urgency === "escalation").length,
      });
    });
  }
}
