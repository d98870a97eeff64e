import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import { UNDATED } from "@/lib/domain/supervision/breaches/standing";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { fundNames } from "@/lib/server/platform/access/funds";
import { BREACH_TASKS, type BreachTask, breachesNeeding } from "@/lib/server/supervision/breaches/list-breaches";
import type { Asking, Item, Source } from "@/lib/server/work/items/source";

type Task = BreachTask | "cure";
type FundItem = Item & { fundId: string };

/** One item for each fund, however many breaches it has. A new breach or date is a new key, and so is delivered. */
async function itemsFor(
  { tx, fundIds, today }: Asking,
  task: Task,
  where: Prisma.BreachWhereInput,
): Promise<FundItem[]> {
  const groups = await tx.breach.groupBy({
    ...{ by: ["fundId"], where: { fundId: { in: fundIds }, AND: where }, orderBy: { fundId: "asc" } },
    _count: true,
    _min: { urgentOn: true, reportFrom: true },
    _max: { number: true },
  });
  const named = await fundNames(groups);
  return groups.map(({ fundId, _count: count, _min: least, _max: last }) => {
    const fundCode = named(fundId).code;
    const cureBy = least.urgentOn === UNDATED ? null : least.urgentOn;
    // The agreements want the custodian's steps promptly. Only the cure has a date of its own.
    const due = task === "cure" ? cureBy : task === "report" ? least.reportFrom : task === "close" ? null : today;
    const isLate = task === "report" || (task !== "close" && cureBy !== null && cureBy < today);
    return {
      ...{ key: `breaches:${fundId}:${task}:${last.number}:${least.urgentOn}`, group: "post", fundId },
      to: { roles: task === "cure" ? ["maker", "checker", "signer"] : task === "close" ? ["approver"] : CUSTODY_STAFF },
      ...{ text: `breaches.tasks.${task}`, params: { fundCode, count } },
      href: `/breaches?fund=${encodeURIComponent(fundCode)}&${task === "cure" ? "status=open" : `task=${task}`}`,
      dueAt: due ? toIso(momentAt(due, "23:59")) : undefined,
      urgency: isLate ? "escalation" : undefined,
    };
  });
}

export const breachTasks: Source = {
  ...{ for: ["custodian"], follows: ["breach", "letter", "limits"], byFund: true },
  async read(asking) {
    const items: FundItem[] = [];
    for (const task of BREACH_TASKS) items.push(...(await itemsFor(asking, task, breachesNeeding(task, asking.today))));
    return items;
  },
};

/** The manager is told as a breach opens, without waiting for the letter. */
export const breachesToCure: Source = {
  ...{ for: ["manager"], follows: ["breach", "letter"], byFund: true },
  read: (asking) => itemsFor(asking, "cure", { ending: null }),
};
