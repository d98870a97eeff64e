import { PARTIES } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { addDays, momentAt, toIso } from "@/lib/domain/platform/time";
import { findDue } from "@/lib/server/supervision/due/find-due";
import type { Item, Source } from "@/lib/server/work/items/source";

const REMIND_DAYS_AHEAD = 2;

export const FOLLOWS_THINGS_DUE = ["matter", "terms", "fund", "join", "calendar", "expected"];

/** One item for all the funds that owe a thing by one day. What is in review is told of as a proposal. */
export const thingsDue: Source = {
  ...{ for: PARTIES, follows: FOLLOWS_THINGS_DUE },
  async read(asking) {
    const { actor, today } = asking;
    const owed = (await findDue(asking, asking.fundIds)).filter(
      ({ awaits, state }) => awaits === actor.organisationKind && state !== "in-review",
    );
    return [...groupBy(owed, ({ thing, date, deliverBy }) => `due:${thing}:${date}:${deliverBy}`)].flatMap(
      ([key, alike]) =>
        alike.slice(0, 1).map(({ thing, date, deliverBy, overdue }): Item => {
          const isNear = deliverBy !== null && deliverBy <= addDays(today, REMIND_DAYS_AHEAD);
          const urgency = overdue ? "escalation" : isNear ? "reminder" : undefined;
          return {
            ...{ key: urgency ? `${key}:${urgency}` : key, group: "post", urgency },
            to: { roles: overdue ? PARTIES : ["maker", "clerk"] },
            ...{ text: "reports.inbox", params: { thing, date, count: alike.length } },
            href: `/reports?thing=${thing}&date=${date}&state=open`,
            dueAt: deliverBy ? toIso(momentAt(deliverBy, "23:59")) : undefined,
          };
        }),
    );
  },
};
