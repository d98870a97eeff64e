import type { Actor } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { visibleNotices } from "@/lib/server/agreements/notices/access";
import { visiblePapers } from "@/lib/server/instructions/paper/access";
import { fundsAsked } from "@/lib/server/platform/access/left-out";
import { db, now } from "@/lib/server/platform/runtime";
import { type ReportFilter, shortReport } from "./report";

interface Overdue {
  of: "notice" | "paper";
  id: string;
  number: string;
  fundCode: string;
  dueDate: string;
  receivedOn: string | null;
}

async function findOverdue(actor: Actor, { fund, from, to }: ReportFilter): Promise<Overdue[]> {
  const funds = await fundsAsked(actor, { fund });
  const codes = new Map(funds.map(({ id, code }) => [id, code]));
  const due = {
    fundId: { in: [...codes.keys()] },
    originalDueDate: { lt: beijingDate(now()), gte: from, lte: to },
  };
  const [links, papers] = await Promise.all([
    db().noticeFund.findMany({
      where: { ...due, notice: await visibleNotices(actor) },
      include: { notice: { select: { id: true, number: true, originalReceivedAt: true } } },
      orderBy: [{ noticeId: "asc" }, { fundId: "asc" }],
    }),
    db().paper.findMany({
      where: { ...due, status: "entered", AND: await visiblePapers(actor) },
      orderBy: { id: "asc" },
    }),
  ]);
  const owed = [
    ...links.map(({ notice, ...link }) => ({ ...link, ...notice, of: "notice" as const })),
    ...papers.map((paper) => ({ ...paper, originalReceivedAt: null, of: "paper" as const })),
  ];
  return owed
    .map(({ of, id, number, fundId, originalDueDate, originalReceivedAt }) => ({
      ...{ of, id, number, fundCode: codes.get(fundId) ?? "", dueDate: originalDueDate ?? "" },
      receivedOn: originalReceivedAt && beijingDate(originalReceivedAt),
    }))
    .filter(({ dueDate, receivedOn }) => receivedOn === null || receivedOn > dueDate);
}

export const overdueOriginals = shortReport(findOverdue, ({ of, id, number, fundCode, dueDate, receivedOn }, t) => ({
  href: `/${of === "notice" ? "notices" : "paper"}/${id}`,
  record: number,
  owner: fundCode,
  date: dueDate,
  subject: t(of === "notice" ? "nav.notices" : "origins.paper"),
  money: null,
  notes: [receivedOn ? t("audit.notes.originalLate", { date: receivedOn }) : t("audit.notes.originalMissing")],
}));
