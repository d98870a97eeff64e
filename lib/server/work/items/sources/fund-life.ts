import { timetableOf } from "@/lib/domain/agreements/fund-life/timetable";
import { matterPath } from "@/lib/domain/agreements/matters/matter";
import { PARTIES } from "@/lib/domain/platform/actor";
import { daysBetween, momentAt, toIso } from "@/lib/domain/platform/time";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { liquidationsIn } from "@/lib/server/agreements/fund-life/get-liquidation";
import { stepsOf } from "@/lib/server/agreements/fund-life/liquidation";
import { settingOf } from "@/lib/server/agreements/matters/draw-up";
import type { Item, Source } from "@/lib/server/work/items/source";

/** A date further off than this is shown, but not counted. */
const NEAR_DAYS = 10;

/** Both sides sit in the liquidation group, so both are told of its dates. */
export const liquidationDates: Source = {
  ...{ for: PARTIES, follows: ["matter", "terms"], byFund: true },
  async read(asking) {
    const items: (Item & { fundId: string })[] = [];
    for (const [fundId, id] of Object.entries(await liquidationsIn(asking.tx, asking.fundIds))) {
      const setting = await settingOf(asking, fundId, PARTIES[0], id);
      for (const { kind, dueOn, doneOn } of timetableOf(await calendarOf(asking), setting.terms, stepsOf(setting))) {
        if (doneOn || !dueOn) continue;
        const left = daysBetween(asking.today, dueOn);
        const stage = left < 0 ? "overdue" : left <= NEAR_DAYS ? "near" : "far";
        items.push({
          ...{ key: `${kind}:${id}:${dueOn}:${stage}`, group: "confirm", to: { roles: PARTIES }, fundId },
          ...{ text: "fundLife.due", params: { fundCode: setting.fund.code, step: kind.replace("liquidation-", "") } },
          ...{ href: matterPath(id), dueAt: toIso(momentAt(dueOn, "23:59")), count: stage === "far" ? 0 : 1 },
          urgency: stage === "overdue" ? "escalation" : undefined,
        });
      }
    }
    return items;
  },
};
