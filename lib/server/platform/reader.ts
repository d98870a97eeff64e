import type { Actor } from "@/lib/domain/platform/actor";
import { runtime } from "./runtime";
import type { Write } from "./write";

/** Where facts are read: inside a write, or outside one for a screen. */
export type Reader = Pick<Write, "tx" | "now" | "actor" | "calendarVersion" | "installationId">;

export async function plainReader<A extends Actor | null>(actor: A): Promise<Reader & { actor: A }> {
  const { db, clock, installationId } = runtime();
  const { calendarVersion } = await db.installation.findFirstOrThrow({ select: { calendarVersion: true } });
  return { tx: db, now: clock.now(), actor, installationId, calendarVersion };
}
