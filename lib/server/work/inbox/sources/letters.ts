import { PARTIES } from "@/lib/domain/platform/actor";
import { beijingDate, momentAt } from "@/lib/domain/platform/time";
import { flagsOf } from "@/lib/domain/supervision/letter-course";
import { db } from "@/lib/server/platform/runtime";
import { lettersNeeding } from "@/lib/server/supervision/letters/list-letters";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

export const letters: InboxSource = {
  roles: PARTIES,
  async items(actor, now) {
    const today = beijingDate(now);
    const where = lettersNeeding(actor, today);
    const rows = await db().letter.findMany({ where, orderBy: { replyBy: "asc" }, take: SOURCE_LIMIT });
    return rows.map((letter) => {
      const { id, number, content, steps, replyBy, cureBy } = letter;
      const { reportDue, replyOverdue } = flagsOf(letter, today);
      const task = letter.recipientId === actor.organisationId ? "reply" : reportDue ? "report" : "recheck";
      return {
        key: `letter:${id}:${task}:${steps.length}`,
        text: `letters.tasks.${task}`,
        params: { number, subject: content.subject },
        href: `/letters/${id}`,
        dueAt: task === "report" ? undefined : momentAt(task === "reply" ? replyBy : cureBy, "23:59"),
        urgency: task === "report" || replyOverdue ? "escalation" : undefined,
      };
    });
  },
};
