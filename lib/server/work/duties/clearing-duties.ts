import { matterPath } from "@/lib/domain/agreements/matters/matter";
import { accountPath } from "@/lib/domain/cash/naming";
import { CONNECT_SOURCE } from "@/lib/domain/cash/stock-connect";
import { PARTIES } from "@/lib/domain/platform/actor";
import { toDecimal, yuan } from "@/lib/domain/platform/money/money";
import { openDefaults } from "@/lib/server/work/items/sources/defaults";
import { fundNames } from "@/lib/server/platform/access/funds";
import { dateAndTime, type Duty, DUTY_LIMIT, type DutySource } from "./duty";

export const defaultDuties: DutySource = {
  ...{ for: PARTIES, follows: ["matter"] },
  read: async (asking) =>
    (await openDefaults(asking)).flatMap(({ first, tasks, outstanding, title }) =>
      tasks.map(({ step, side, date, time }): Duty => ({
        ...{ kind: "clearing", date, time: side === "manager" ? time : null, href: matterPath(first.id) },
        ...{ fundCode: first.content.fundCode, amount: { value: yuan(outstanding), currency: "CNY" } },
        ...{ text: `clearing.tasks.${step}`, params: { fundCode: first.content.fundCode, title } },
      })),
    ),
};

/** The manager funds Stock Connect's debits, and the custodian returns its receipts. */
export const connectDuties: DutySource = {
  ...{ for: PARTIES, follows: ["expected"] },
  async read({ tx, actor, fundIds }) {
    const funds = actor.organisationKind === "manager";
    const where = {
      fundId: { in: fundIds },
      sourceId: { startsWith: CONNECT_SOURCE },
      amount: funds ? { lt: 0 } : { gt: 0 },
    };
    const items = await tx.expectedItem.findMany({ where: { ...where, status: "open" }, take: DUTY_LIMIT });
    const named = await fundNames(items);
    return items.map(({ fundId, dueAt, amount, currency, memo }) => ({
      ...{ kind: "clearing", ...dateAndTime(dueAt), fundCode: named(fundId).code, params: { memo } },
      text: funds ? "clearing.connect.fund" : "clearing.connect.return",
      amount: { value: toDecimal(funds ? -amount : amount, currency), currency },
      href: accountPath({ fundCode: named(fundId).code, currency }, "/expected"),
    }));
  },
};
