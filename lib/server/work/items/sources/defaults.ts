import { matterPath } from "@/lib/domain/agreements/matters/matter";
import { PARTIES, PAYMENT_STAFF, type Side } from "@/lib/domain/platform/actor";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import { DEFAULT } from "@/lib/domain/supervision/clearing/default";
import { type CourseOf, coursesBegunBy } from "@/lib/server/agreements/matters/courses";
import { type DefaultStanding, defaultStandingOf } from "@/lib/server/supervision/clearing/default-standing";
import type { Asking, Item, Source } from "@/lib/server/work/items/source";

type OpenDefault = CourseOf<typeof DEFAULT> & DefaultStanding & { acts(side: Side): boolean };

/** Each with only the tasks of the side that asks, and of a side that has not joined. */
export async function openDefaults({ tx, actor, fundIds }: Asking): Promise<OpenDefault[]> {
  const courses = await coursesBegunBy(tx, DEFAULT, fundIds);
  const where = { id: { in: courses.map(({ first }) => first.fundId) }, absentSide: { not: null } };
  const alone = courses.length > 0 ? await tx.fund.findMany({ where, select: { id: true } }) : [];
  return courses.flatMap((course) => {
    const standing = defaultStandingOf(course.steps);
    const acts = (side: Side): boolean =>
      side === actor.organisationKind || alone.some(({ id }) => id === course.first.fundId);
    return standing.isClosed
      ? []
      : { ...course, ...standing, acts, tasks: standing.tasks.filter(({ side }) => acts(side)) };
  });
}

/** The manager is told of its times at once. The custodian's remedies come to it when they may be used. */
export const defaults: Source = {
  ...{ for: PARTIES, follows: ["matter"], byClock: true },
  read: async (asking) =>
    (await openDefaults(asking)).flatMap(({ first, tasks, rows, title, outstanding, pending, acts }): Item[] => {
      const item = (task: "name" | "pay" | "stop" | "sell" | "close" | "overdue", dueAt?: string): Item => ({
        ...{ key: `default:${first.id}:${task}:${dueAt ?? ""}`, group: "cash", to: { roles: PAYMENT_STAFF }, dueAt },
        ...{ text: `clearing.tasks.${task}`, params: { fundCode: first.content.fundCode, title } },
        ...{ href: matterPath(first.id), urgency: task === "close" ? undefined : "escalation" },
      });
      const own = tasks.flatMap(({ side, step, date, time }) =>
        side === "manager" ? item(step, toIso(momentAt(date, time))) : [],
      );
      if (!acts("custodian") || pending) return own;
      if (outstanding === 0n) return [item("close")];
      const isTimeUp = rows.pay && asking.now > momentAt(rows.pay.date, rows.pay.time);
      const remedy = tasks.find(({ step, date }) => step === "stop" || (step === "sell" && date <= asking.today));
      return isTimeUp ? [...own, item(remedy?.step ?? "overdue")] : own;
    }),
};
