import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict } from "@/lib/domain/platform/refusal";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import type { Write } from "@/lib/server/platform/write";

export const NOTICE_STATUSES = ["proposed", "confirmed", "declined", "withdrawn"] as const;
export type NoticeStatus = (typeof NOTICE_STATUSES)[number];

export interface NoticeOutcome {
  id: string;
  number: string;
  status: NoticeStatus;
}

export interface AwaitingNotice {
  content: NoticeContent;
  receivedAt: Date;
}

/** Reads a notice under its funds' locks, refusing one that has been decided meanwhile. */
export async function loadAwaiting(w: Write, id: string): Promise<AwaitingNotice> {
  const { status, content, proposedAt } = await w.tx.notice.findUniqueOrThrow({ where: { id } });
  if (status !== "proposed") throw conflict("NOTICE_ALREADY_DECIDED", { status });
  return { content: content as unknown as NoticeContent, receivedAt: proposedAt };
}

export async function saveDecision(
  w: Write<Actor>,
  id: string,
  status: NoticeStatus,
  decision: Prisma.InputJsonObject,
): Promise<void> {
  await w.tx.notice.update({ where: { id }, data: { status, decision, decidedById: w.actor.id, decidedAt: w.now } });
}
