import { z } from "zod";
import { describeDevice, IDLE_MINUTES } from "@/lib/domain/identity/session";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid, momentText } from "@/lib/domain/platform/text";
import { MINUTE_MS, toIso } from "@/lib/domain/platform/time";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";
import { writeAccount } from "./account-write";
import { endSessionsOf } from "./end-sessions";

const MAX_LISTED = 100;

export const sessionViewSchema = z.object({
  id: z.guid(),
  current: z.boolean(),
  device: z.string(),
  address: z.string(),
  createdAt: momentText,
  lastActiveAt: momentText,
  expiresAt: momentText,
});
type SessionView = z.infer<typeof sessionViewSchema>;

function live(): Prisma.SessionWhereInput {
  const now = new Date();
  const idleSince = new Date(now.getTime() - IDLE_MINUTES * MINUTE_MS);
  return { endedAt: null, expiresAt: { gt: now }, lastActiveAt: { gt: idleSince } };
}

/** The most recently used first. */
export async function listOwnSessions(actor: Actor, currentId: string): Promise<{ items: SessionView[] }> {
  const sessions = await db().session.findMany({
    where: { personId: actor.id, ...live() },
    orderBy: { lastActiveAt: "desc" },
    take: MAX_LISTED,
  });
  const items = sessions.map(({ id, userAgent, address, createdAt, lastActiveAt, expiresAt }) => ({
    id,
    current: id === currentId,
    device: describeDevice(userAgent),
    address,
    createdAt: toIso(createdAt),
    lastActiveAt: toIso(lastActiveAt),
    expiresAt: toIso(expiresAt),
  }));
  return { items };
}

export async function requireOwnSession(actor: Actor, id: string): Promise<void> {
  if (!isUuid(id) || (await db().session.count({ where: { id, personId: actor.id } })) === 0) throw notFound();
}

export function endOtherSessions(actor: Actor, currentId: string): Promise<{ sessionsEnded: number }> {
  return writeAccount(actor, async ({ tx }, record) => {
    const sessionsEnded = await endSessionsOf(tx, actor.id, currentId);
    if (sessionsEnded > 0) record("session.end-others", { sessionsEnded });
    return { sessionsEnded };
  });
}

/** The only thing that puts off idle expiry, so that a page which refreshes itself keeps nobody signed in. */
export async function noteActivity(id: string): Promise<void> {
  await db().session.updateMany({ where: { id, ...live() }, data: { lastActiveAt: new Date() } });
}
