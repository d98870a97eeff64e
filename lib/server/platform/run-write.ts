import { type Actor, refOf } from "@/lib/domain/platform/actor";
import { conflict } from "@/lib/domain/platform/refusal";
import type { Idempotency } from "./caller";
import { type Tx, watchChanges } from "./database/client";
import { type RowSql, StagedWrites, toJson } from "./database/staged-writes";
import { appendEvents, type LogHead, type PendingEvent } from "./log/log-appender";
import type { LogEvent, LogKind } from "./log/log-event";
import { subjectRefusal } from "./log/subjects";
import { runtime } from "./runtime";

/** One command's transaction, holding the locks of the logs that it named. */
export interface Write<A extends Actor | null = Actor | null> {
  /** The only client to use until the write ends. */
  readonly tx: Tx;
  /** Read after locking, and never before a locked log's last entry. */
  readonly now: Date;
  /** Null when Hufu itself acts. */
  readonly actor: A;
  readonly installationId: string;
  readonly calendarVersion: number;
  /** Starts the log of a fund or organisation that this write creates. */
  createLog(id: string, kind: "fund" | "organisation"): Promise<void>;
  /** Refuses an entry in a closed fund's log, and with it the whole write. That is what keeps the fund read-only. */
  record<Kind extends LogKind>(event: LogEvent<Kind>): void;
  /** Whether a locked log is that of a fund whose record had closed before this write. */
  isClosed(logId: string): boolean;
  /** A write that changes rows under a fund's lock must log, unless it says here that it may keep only what is derived. */
  mayLogNothing(): void;
  stage(sql: RowSql, row: object, key?: unknown): void;
  /** Sends what was recorded and staged. It happens by itself at the end; call it to read those rows sooner. */
  flush(): Promise<void>;
}

export interface Command {
  actor: Actor | null;
  idempotency?: Idempotency;
  run(w: Write): Promise<unknown>;
}

/** What the database says once the logs are locked. */
export interface Opening {
  heads: LogHead[];
  /** By the id of each closed fund among them. */
  closed: Record<string, { code: string; date: string }> | null;
  clockOffsetMs: number;
  calendarVersion: number;
  earlier: { requestHash: string; result: string } | null;
}

/** These change who may read a fund, or say who did, and so go on after it has closed. */
const ABOUT_READING: readonly LogKind[] = [
  "register.open",
  "audit.grant",
  "audit.revoke",
  "alarm.acknowledge",
  "bank.copy",
];

const REMEMBER = `
  INSERT INTO "IdempotencyRecord" ("callerId", "path", "key", "requestHash", "result")
  SELECT * FROM jsonb_to_recordset($rows) r("callerId" uuid, "path" text, "key" text, "requestHash" text, "result" text)`;

const COUNT_QUIET = `
  UPDATE "Log" l SET "quietWrites" = l."quietWrites" + 1 FROM jsonb_to_recordset($rows) r("id" uuid) WHERE l."id" = r."id"`;

/** Answers a repeat, or runs a command and sends its state and log entries. It moves `opening.heads` on as it appends. */
export async function runWrite(tx: Tx, { actor, idempotency, run }: Command, opening: Opening): Promise<unknown> {
  const { clock, installationId } = runtime();
  if (opening.earlier) {
    if (opening.earlier.requestHash !== idempotency?.requestHash) throw conflict("IDEMPOTENCY_CONFLICT");
    return JSON.parse(opening.earlier.result);
  }
  clock.setOffset(opening.clockOffsetMs);
  const lastEntries = opening.heads.map((head) => (head.lastAt ? Date.parse(head.lastAt) : 0));
  const now = new Date(Math.max(clock.now().getTime(), ...lastEntries));
  const { w, isUnlogged, quietLogs } = openWrite({ tx, now, actor, installationId }, opening);
  const result = await run(w);
  if (isUnlogged() && (await tx.fund.count({ where: { id: { in: opening.heads.map(({ id }) => id) } } })) > 0)
    throw new Error("A write under a fund's lock changed rows and logged nothing.");
  for (const id of quietLogs()) w.stage(COUNT_QUIET, { id }, id);
  if (idempotency) w.stage(REMEMBER, { callerId: actor?.id, ...idempotency, result: toJson(result ?? null) });
  await w.flush();
  return result;
}

function openWrite(
  base: Pick<Write, "tx" | "now" | "actor" | "installationId">,
  opening: Opening,
): { w: Write; isUnlogged(): boolean; quietLogs(): string[] } {
  const { tx, now, actor } = base;
  let [changed, excused] = [false, false];
  const logged = new Set<string>();
  const heads = new Map(opening.heads.map((head) => [head.id, head]));
  const staged = new StagedWrites();
  const events: PendingEvent[] = [];
  const w: Write = {
    ...base,
    tx: watchChanges(tx, () => (changed = true)),
    calendarVersion: opening.calendarVersion,
    async createLog(id, kind) {
      await tx.log.create({ data: { id, kind, frontier: new Uint8Array() } });
      heads.set(id, { id, size: 0, frontier: "", lastAt: null });
    },
    mayLogNothing: () => void (excused = true),
    isClosed: (logId) => opening.closed?.[logId] !== undefined,
    record(event) {
      const closed = opening.closed?.[event.log];
      if (closed && !ABOUT_READING.includes(event.kind)) throw conflict("FUND_CLOSED", closed);
      logged.add(event.log);
      const body = { actor: actor && refOf(actor), ...event.body };
      events.push({ ...event, body, actorId: body.actor?.id ?? null });
    },
    stage(sql, row, key) {
      changed = true;
      staged.add(sql, row, key);
    },
    async flush() {
      await appendEvents(tx, staged, heads, events.splice(0), now);
      await staged.send(tx).catch((error: unknown) => Promise.reject(subjectRefusal(error) ?? error));
    },
  };
  return {
    w,
    isUnlogged: () => changed && logged.size === 0 && !excused,
    quietLogs: () =>
      changed && (excused || logged.size === 0) ? [...heads.keys()].filter((id) => !logged.has(id)) : [],
  };
}
