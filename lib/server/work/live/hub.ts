import type { Actor } from "@/lib/domain/platform/actor";
import { SESSION_IS_LIVE } from "@/lib/server/identity/sign-in/session-actor";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { repeat } from "@/lib/server/platform/repeat";
import { db, isReady } from "@/lib/server/platform/runtime";
import { changesBetween, concerns, type Heads, readHeads } from "./changes";

const POLL_MS = 200;
const SWEEP_MS = 10_000;

export interface Watcher {
  actor: Actor;
  sessionId: string;
  send(event: "change" | "beat"): void;
  end(): void;
}

const LIVE_SESSIONS = `
  SELECT coalesce(json_agg(s."id"), '[]')::text AS json FROM "Session" s JOIN "Person" p ON p."id" = s."personId"
  WHERE s."id" = ANY ($1::text::uuid[]) AND ${SESSION_IS_LIVE} AND p."disabledAt" IS NULL`;

const watchers = new Set<Watcher>();
let known: Heads | undefined;
let stops: (() => Promise<void>)[] = [];

async function poll(): Promise<void> {
  if (!isReady()) return watchers.forEach((watcher) => watcher.end());
  const before = known;
  const after = before && (await readHeads(before));
  if (!after) return;
  const changes = await changesBetween(before, after);
  if (known !== before) return;
  known = after;
  const clockMoved = after.clockOffset !== before.clockOffset;
  for (const watcher of watchers) {
    if (clockMoved || changes.some((change) => concerns(change, watcher.actor))) watcher.send("change");
  }
}

/** Ends the streams whose sessions have ended. The beat tells the rest, and any proxy, that they are alive. */
export async function sweepWatchers(): Promise<void> {
  const asked = [...watchers];
  const ids = sqlArray(asked.map(({ sessionId }) => sessionId));
  const live = new Set(await queryJson<string[]>(db(), LIVE_SESSIONS, ids));
  for (const watcher of asked) {
    if (live.has(watcher.sessionId)) watcher.send("beat");
    else watcher.end();
  }
}

/**
 * Tells a watcher of every change committed after this returns. One poll serves all of an instance's watchers, and
 * none runs while nobody watches. NOTIFY would make every commit in the database queue for one lock.
 */
export async function watch(watcher: Watcher): Promise<void> {
  if (!known) {
    const heads = await readHeads();
    known ??= heads ?? undefined;
  }
  if (watchers.size === 0) stops = [repeat("live", POLL_MS, poll), repeat("live-sessions", SWEEP_MS, sweepWatchers)];
  watchers.add(watcher);
}

export function unwatch(watcher: Watcher): void {
  if (!watchers.delete(watcher) || watchers.size > 0) return;
  known = undefined;
  for (const stop of stops) void stop();
}
