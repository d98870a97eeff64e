import { LRUCache } from "lru-cache";
import { type ConfirmedNotice, readNotice } from "@/lib/domain/agreements/notices/notice";
import type { Tx } from "@/lib/server/platform/database/client";

/** SQL for the id of a fund's notice in force at a moment. */
export const noticeInForceSql = (fundId: string, at: string): string => `
  SELECT n."noticeId" FROM "NoticeFund" n WHERE n."fundId" = ${fundId} AND n."effectiveAt" <= ${at}
  ORDER BY n."effectiveAt" DESC, n."rank" DESC LIMIT 1`;

// A notice's content never changes, so a copy cannot go stale.
const noticesById = new LRUCache<string, ConfirmedNotice>({ max: 1000 });

export async function noticeOf(client: Tx, id: string | null): Promise<ConfirmedNotice | null> {
  if (id === null) return null;
  const known = noticesById.get(id);
  if (known) return known;
  const row = await client.notice.findUniqueOrThrow({
    where: { id },
    select: { id: true, digest: true, content: true },
  });
  const notice = { ...row, content: readNotice(row.content) };
  noticesById.set(id, notice);
  return notice;
}
