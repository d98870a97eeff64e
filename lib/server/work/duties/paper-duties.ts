import { PARTIES } from "@/lib/domain/platform/actor";
import { visibleNotices } from "@/lib/server/agreements/notices/access";
import { visiblePapers } from "@/lib/server/instructions/paper/access";
import { fundNames } from "@/lib/server/platform/access/funds";
import { lettersNeeding } from "@/lib/server/supervision/letters/list-letters";
import { DUTY_LIMIT, type DutySource } from "./duty";

/** A notice has one original, due by the strictest of its funds' terms. */
export const noticeDuties: DutySource = {
  ...{ for: PARTIES, follows: ["notice"] },
  async read({ tx, actor, today, fundIds }) {
    const owed = { originalDueDate: { not: null }, fundId: { in: fundIds } };
    const notices = await tx.notice.findMany({
      where: { status: "confirmed", originalReceivedAt: null, funds: { some: owed }, AND: await visibleNotices(actor) },
      select: {
        id: true,
        number: true,
        funds: {
          where: owed,
          orderBy: { originalDueDate: "asc" },
          select: { originalDueDate: true, fund: { select: { code: true } } },
        },
      },
      take: DUTY_LIMIT,
    });
    return notices.map(({ id, number, funds }) => ({
      ...{ kind: "original", date: funds[0]?.originalDueDate ?? today, time: null, href: `/notices/${id}` },
      fundCode: funds
        .map(({ fund }) => fund.code)
        .sort()
        .join(" "),
      text: "duties.tasks.noticeOriginal",
      params: { number, side: actor.organisationKind },
    }));
  },
};

export const paperDuties: DutySource = {
  ...{ for: PARTIES, follows: ["paper"], followsInstructions: true },
  async read({ tx, actor, today, fundIds }) {
    const where = { status: "entered", originalDueDate: { not: null }, AND: await visiblePapers(actor) } as const;
    const papers = await tx.paper.findMany({ where: { ...where, fundId: { in: fundIds } }, take: DUTY_LIMIT });
    const named = await fundNames(papers);
    return papers.map(({ id, fundId, number, originalDueDate }) => ({
      ...{ kind: "original", date: originalDueDate ?? today, time: null, fundCode: named(fundId).code },
      text: "duties.tasks.paperOriginal",
      params: { number, side: actor.organisationKind },
      href: `/paper/${id}`,
    }));
  },
};

export const letterDuties: DutySource = {
  ...{ for: PARTIES, follows: ["letter"] },
  async read({ tx, actor, today, fundIds }) {
    const where = { fundId: { in: fundIds }, AND: lettersNeeding(actor, today) };
    const letters = await tx.letter.findMany({ where, take: DUTY_LIMIT });
    const named = await fundNames(letters);
    return letters.map(({ id, fundId, number, content, recipientId, replyBy, cureBy, reportFrom }) => {
      const reportDue = reportFrom !== null && reportFrom <= today;
      const task = recipientId === actor.organisationId ? "reply" : reportDue ? "report" : "recheck";
      return {
        ...{
          kind: "reply",
          time: content.clearing?.due.time ?? null,
          fundCode: named(fundId).code,
          href: `/letters/${id}`,
        },
        date: { reply: replyBy, report: reportFrom ?? today, recheck: cureBy }[task],
        text: `letters.tasks.${task}`,
        params: { number, subject: content.subject },
      };
    });
  },
};
