import { PARTIES } from "@/lib/domain/platform/actor";
import { momentAt, toIso } from "@/lib/domain/platform/time";
import { flagsOf } from "@/lib/domain/supervision/letter-course";
import { lettersNeeding } from "@/lib/server/supervision/letters/list-letters";
import { rowsFor, type Source, SOURCE_LIMIT } from "@/lib/server/work/items/source";

/** Open letters whose breaches of limits have all ended. They can be closed, with or without a reply. */
const ALL_ENDED = `
  SELECT l."id" FROM "Letter" l
  WHERE l."senderId" = $1::uuid AND l."status" IN ('awaiting-reply', 'replied') AND l."content" -> 'breaches' IS NOT NULL
    AND NOT EXISTS (
      SELECT FROM jsonb_to_recordset(l."content" -> 'breaches') n("id" uuid) JOIN "Breach" b USING ("id")
      WHERE b."ending" IS NULL)`;

/** A recipient that has not joined replies on paper, so its sender is the one to be reminded. */
const DUE_FROM_ABSENT = `
  SELECT l."id" FROM "Letter" l JOIN "Organisation" o ON o."id" = l."recipientId" AND o."keptById" = $1::uuid
  WHERE l."senderId" = $1::uuid AND l."status" = 'awaiting-reply' AND l."replyBy" <= $3::text`;

export const letters: Source = {
  ...{ for: PARTIES, follows: ["letter", "breach"] },
  async read(asking) {
    const { tx, actor, today } = asking;
    const ended = (await rowsFor<{ id: string }>(asking, ALL_ENDED)).map(({ id }) => id);
    const unanswered = (await rowsFor<{ id: string }>(asking, DUE_FROM_ABSENT, today)).map(({ id }) => id);
    const OR = [lettersNeeding(actor, today), { id: { in: [...ended, ...unanswered] } }];
    const where = { OR, fundId: { in: asking.fundIds } };
    const rows = await tx.letter.findMany({ where, orderBy: { replyBy: "asc" }, take: SOURCE_LIMIT });
    return rows.map((letter) => {
      const { id, number, content, steps, replyBy, cureBy } = letter;
      const { reportDue, replyOverdue } = flagsOf(letter, today);
      const task = letter.recipientId === actor.organisationId ? "reply" : reportDue ? "report" : "recheck";
      const news = ended.includes(id) ? "ended" : unanswered.includes(id) ? "onPaper" : content.breaches && "answered";
      const said = (task === "recheck" && news) || task;
      return {
        key: `letter:${id}:${said}:${steps.length}`,
        ...{ group: "post", to: { roles: PARTIES } },
        text: `letters.tasks.${said}`,
        params: { number, subject: content.subject },
        href: `/letters/${id}`,
        dueAt:
          task === "report"
            ? undefined
            : toIso(momentAt(task === "reply" ? replyBy : cureBy, content.clearing?.due.time ?? "23:59")),
        urgency: task === "report" || replyOverdue ? "escalation" : undefined,
      };
    });
  },
};
