import { THINGS } from "@/lib/domain/agreements/duties/things-due";
import { PARTIES } from "@/lib/domain/platform/actor";
import { deliverPath, versionsPath } from "@/lib/domain/supervision/due/deliveries";
import { nextDateOf } from "@/lib/domain/supervision/due/due-item";
import { findDue } from "@/lib/server/supervision/due/find-due";
import { FOLLOWS_THINGS_DUE } from "@/lib/server/work/items/sources/things-due";
import { type Duty, DUTY_LIMIT, type DutySource } from "./duty";

/** Hufu does not see a report published, so that date is shown until it has passed. */
export const reportDuties: DutySource = {
  ...{ for: PARTIES, follows: FOLLOWS_THINGS_DUE },
  async read(asking) {
    const side = asking.actor.organisationKind;
    const duties = (await findDue(asking, asking.fundIds)).flatMap((item): Duty[] => {
      const { thing, state, fundCode, matterId, finishBy } = item;
      const toPublish =
        side === "manager" &&
        THINGS[thing].isPublished &&
        (state === "done" || state === "in-review") &&
        (finishBy ?? "") >= asking.today;
      const date = item.awaits === side ? nextDateOf(item) : toPublish && finishBy;
      if (!date) return [];
      const task = item.awaits !== side ? "publish" : state === "in-review" ? "answer" : "deliver";
      const href = matterId ? versionsPath(matterId) : deliverPath(fundCode, item);
      return [
        {
          kind: "report",
          date,
          time: null,
          fundCode,
          href,
          text: `reports.tasks.${task}`,
          params: { thing, date: item.date },
        },
      ];
    });
    return duties.sort((a, b) => a.date.localeCompare(b.date)).slice(0, DUTY_LIMIT);
  },
};
