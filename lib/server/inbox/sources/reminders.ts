import { hasTurn, isTold } from "@/lib/domain/desk/reminders";
import { findAlarms } from "../find-alarms";
import { type InboxSource, SOURCE_LIMIT } from "../source";

export const reminders: InboxSource = {
  duties: ["manager", "custodian"],
  async items(actor, now) {
    const side = actor.organisationKind === "manager" ? "manager" : "custodian";
    return (await findAlarms(side, actor.organisationId, now))
      .filter((raised) => isTold(actor, raised, raised.alarm))
      .slice(0, SOURCE_LIMIT)
      .map(({ key, id, number, status, alarm, dueAt }) => ({
        key,
        alarm,
        text: hasTurn(actor, status) ? "inbox.items.runningOut" : "inbox.items.colleagueRunningOut",
        params: { number, status },
        href: `/instructions/${id}`,
        dueAt: new Date(dueAt),
        // One's own are already counted among the instructions that wait.
        count: hasTurn(actor, status) ? 0 : 1,
      }));
  },
};
