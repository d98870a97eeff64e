import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { succession } from "@/lib/domain/agreements/notices/take-effect";
import type { Actor } from "@/lib/domain/platform/actor";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";
import { readableNotices } from "./access";
import { confirmedNoticesOf } from "./confirmed-notices";
import type { NoticeDetail } from "./get-notice";

const ARRIVALS_SHOWN = 100;

/** A notice that another replaces in some of its funds. */
export interface Replaced {
  content: NoticeContent;
  fundCodes: string[];
}

/** What a notice replaces, or would if confirmed now, as far as this person may read. Funds can differ in this. */
export async function replacedBy(
  actor: Actor,
  id: string,
  effects: { code: string; effectiveAt?: string | null }[],
): Promise<Replaced[]> {
  const moments = new Map(effects.map(({ code, effectiveAt }) => [code, effectiveAt]));
  const funds = await db().fund.findMany({
    where: { code: { in: [...moments.keys()] } },
    select: { id: true, code: true },
    orderBy: { code: "asc" },
  });
  const confirmed = await confirmedNoticesOf(
    db(),
    funds.map((fund) => fund.id),
  );
  const pairs = funds.flatMap(({ id: fundId, code }) => {
    const line = succession(confirmed.get(fundId) ?? []);
    const own = line.findIndex((notice) => notice.id === id);
    const moment = moments.get(code);
    const earlier =
      own >= 0 ? line[own - 1] : line.findLast(({ effectiveAt }) => !moment || effectiveAt <= new Date(moment));
    return earlier ? { code, earlierId: earlier.id } : [];
  });
  const notices = await db().notice.findMany({
    where: { id: { in: pairs.map((pair) => pair.earlierId) }, AND: await readableNotices(actor) },
    select: { id: true, content: true },
    orderBy: { number: "asc" },
  });
  return notices.map((notice) => ({
    content: notice.content,
    fundCodes: pairs.filter((pair) => pair.earlierId === notice.id).map((pair) => pair.code),
  }));
}

/**
 * Some terms date a notice from its receipt. What arrived between then and its confirmation was judged by the notice
 * before, and stays so; the two sides are shown which instructions those are.
 */
export async function arrivedBeforeConfirmation(
  actor: Actor,
  { id, effects, decided }: NoticeDetail,
): Promise<{ id: string; number: string }[]> {
  const backdated = effects.filter(({ effectiveAt }) => decided && new Date(effectiveAt) < new Date(decided.at));
  if (!decided || backdated.length === 0) return [];
  return db().instruction.findMany({
    where: {
      OR: backdated.map(({ code, effectiveAt }) => ({
        fund: { code },
        receivedAt: { gte: effectiveAt, lte: decided.at },
      })),
      noticeId: { not: id },
      AND: await visibleInstructions(actor),
    },
    select: { id: true, number: true },
    orderBy: { receivedAt: "asc" },
    take: ARRIVALS_SHOWN,
  });
}
