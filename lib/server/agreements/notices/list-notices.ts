import { z } from "zod";
import { NOTICE_STATUSES } from "@/lib/domain/agreements/notices/notice";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { date, id } from "@/lib/domain/platform/shapes";
import { momentText, text, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { nextId, PAGE, startingAt } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { visibleNotices } from "./access";

export const listedNoticeSchema = z.object({
  id,
  number: z.string(),
  status: z.enum(NOTICE_STATUSES),
  fundCodes: z.array(z.string()),
  proposedAt: momentText,
  decidedAt: momentText.nullable(),
  shortNotice: z.boolean(),
  /** The earliest date by which its funds' terms want the original, while that has not come. */
  originalDueDate: date.nullable(),
});
export type ListedNotice = z.infer<typeof listedNoticeSchema>;

export const noticeQuerySchema = z.object({
  status: z.enum(NOTICE_STATUSES).optional(),
  fundCode: text(20).optional(),
  original: z.literal("awaited").optional(),
  cursor: uuidText.optional(),
});
export type NoticeQuery = z.infer<typeof noticeQuerySchema>;

/** Newest first. */
export async function listNotices(
  actor: Actor,
  { status, fundCode, original, cursor }: NoticeQuery = {},
): Promise<Paged<ListedNotice>> {
  const fund = visibleFunds(actor);
  const rows = await db().notice.findMany({
    where: {
      status,
      ...(original && { status: "confirmed", originalReceivedAt: null }),
      funds: { some: { fund: { code: fundCode, AND: fund } } },
      AND: await visibleNotices(actor),
    },
    omit: { content: true },
    include: { funds: { where: { fund }, include: { fund: { select: { code: true } } } } },
    orderBy: [{ proposedAt: "desc" }, { id: "desc" }],
    take: PAGE.take,
    cursor: startingAt(cursor),
  });
  const items = rows.map(({ id, number, funds, ...notice }) => ({
    id,
    number,
    status: notice.status,
    fundCodes: funds.map((link) => link.fund.code).sort(),
    proposedAt: toIso(notice.proposedAt),
    decidedAt: notice.decidedAt && toIso(notice.decidedAt),
    shortNotice: funds.some((link) => link.shortNotice),
    originalDueDate: notice.originalReceivedAt
      ? null
      : (funds.flatMap((link) => link.originalDueDate ?? []).sort()[0] ?? null),
  }));
  return PAGE.cut(items, nextId);
}
