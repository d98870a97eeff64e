import { SENDERS } from "@/lib/domain/instructions/paper/actions";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { DAY_MS, momentAt } from "@/lib/domain/platform/time";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { visiblePapers } from "@/lib/server/instructions/paper/access";
import { listedFrom, type ListedPaper } from "@/lib/server/instructions/paper/list-papers";
import { db } from "@/lib/server/platform/runtime";
import { type InboxItem, type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

/** How long a paper that needs nothing further stays before the other side's eyes. */
const NEWS_MS = DAY_MS;

function topicOf(
  { status, disputed, originalDueDate }: ListedPaper,
  atManager: boolean,
): "verify" | "inYourName" | "disputed" | "original" {
  if (status === "entered" && originalDueDate && !disputed) return "original";
  if (atManager) return "inYourName";
  return disputed ? "disputed" : "verify";
}

export const papers: InboxSource = {
  roles: [...CUSTODY_STAFF, ...SENDERS],
  async items(actor, now) {
    const atManager = actor.organisationKind === "manager";
    const recent = { status: "entered", recordedAt: { gt: new Date(now.getTime() - NEWS_MS) } } as const;
    const mine: Prisma.PaperWhereInput[] = atManager
      ? [
          { status: "pending", disputed: false },
          { ...recent, disputed: false },
        ]
      : [
          { status: "pending", recordedById: { not: actor.id } },
          { status: "disagreed" },
          { ...recent, disputed: true },
        ];
    const where: Prisma.PaperWhereInput = {
      OR: [...mine, { status: "entered", originalDueDate: { not: null } }],
      AND: await visiblePapers(actor),
    };
    const rows = await db().paper.findMany({ where, orderBy: { recordedAt: "desc" }, take: SOURCE_LIMIT });
    return (await listedFrom(actor, rows)).map((paper): InboxItem => {
      const { id, number, fundCode, originalDueDate } = paper;
      const topic = topicOf(paper, atManager);
      return {
        key: `paper:${id}:${topic}`,
        text: `paper.inbox.${topic}`,
        params: { number, fundCode },
        href: `/paper/${id}`,
        dueAt: topic === "original" && originalDueDate ? momentAt(originalDueDate, "23:59") : undefined,
      };
    });
  },
};
