import { PARTIES } from "@/lib/domain/platform/actor";
import { hasTurn, isTold } from "@/lib/domain/work/reminders";
import { fundsLeftToOthers } from "@/lib/server/agreements/desks/own-desks";
import { findUrgent } from "@/lib/server/work/inbox/find-urgent";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const reminders: InboxSource = {
  roles: PARTIES,
  async items(actor, now) {
    const side = actor.organisationKind === "manager" ? "manager" : "custodian";
    const urgent = await findUrgent(side, actor.organisationId, now);
    const elsewhere = new Set(urgent.length > 0 ? await fundsLeftToOthers(actor) : []);
    // An escalation crosses desks: by then anyone who can help should know.
    return urgent
      .filter(
        ({ urgency, fundId, claimedById }) =>
          urgency === "escalation" || claimedById === actor.id || !elsewhere.has(fundId),
      )
      .filter((raised) => isTold(actor, raised, raised.urgency))
      .slice(0, SOURCE_LIMIT)
      .map(({ key, id, number, status, urgency, dueAt }) => ({
        key,
        urgency,
        text: hasTurn(actor, status) ? "inbox.items.runningOut" : "inbox.items.colleagueRunningOut",
        params: { number, status },
        href: `/instructions/${id}`,
        dueAt: new Date(dueAt),
        // One's own are already counted among the instructions that wait.
        count: hasTurn(actor, status) ? 0 : 1,
      }));
  },
};
