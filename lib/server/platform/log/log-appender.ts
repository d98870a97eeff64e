import { randomBytes } from "node:crypto";
import { headerOf, leafOf } from "@/lib/domain/platform/log/entry";
import { appendLeaf } from "@/lib/domain/platform/log/merkle";
import { toIso } from "@/lib/domain/platform/time";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { type StagedWrites, toJson } from "@/lib/server/platform/database/staged-writes";
import type { LogEvent } from "./log-event";

export interface LogHead {
  id: string;
  size: number;
  /** In hex. */
  frontier: string;
  lastAt: string | null;
}

export interface PendingEvent extends Omit<LogEvent, "body"> {
  body: object;
  actorId: string | null;
}

const INSERT_ENTRIES = `
  INSERT INTO "LogEntry" ("logId", "seq", "at", "kind", "audience", "subjectId", "subjectSeq", "actorId", "salt", "body", "nodes")
  SELECT r."log", r."seq", r."at", r."kind", r."audience", r."subjectId", r."subjectSeq", r."actorId", r."salt", r."body", decode(r."nodes", 'hex')
  FROM jsonb_to_recordset($rows) r("log" uuid, "seq" int, "at" timestamptz, "kind" text, "audience" text,
    "subjectId" text, "subjectSeq" int, "actorId" uuid, "salt" text, "body" jsonb, "nodes" text)`;

const UPDATE_HEADS = `
  UPDATE "Log" l SET "size" = r."size", "frontier" = decode(r."frontier", 'hex'), "lastAt" = r."lastAt"
  FROM jsonb_to_recordset($rows) r("id" uuid, "size" int, "frontier" text, "lastAt" timestamptz) WHERE l."id" = r."id"`;

const LAST_SUBJECT_SEQS = `
  SELECT json_object_agg(r."log" || r."subjectId", (
    SELECT coalesce(max("subjectSeq"), 0) FROM "LogEntry" WHERE "subjectId" = r."subjectId" AND "logId" = r."log"
  ))::text AS json
  FROM jsonb_to_recordset($1::text::jsonb) r("log" uuid, "subjectId" text)`;

const HASH_BYTES = 32;

export function splitHashes(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: bytes.length / HASH_BYTES }, (_, index) =>
    bytes.subarray(index * HASH_BYTES, (index + 1) * HASH_BYTES),
  );
}

const joinHashes = (hashes: Uint8Array[]): string => Buffer.concat(hashes).toString("hex");

async function lastSubjectSeqs(tx: Tx, events: PendingEvent[]): Promise<Record<string, number>> {
  const unnumbered = events.filter((event) => event.subjectSeq === undefined);
  if (unnumbered.length === 0) return {};
  return queryJson(tx, LAST_SUBJECT_SEQS, toJson(unnumbered.map(({ log, subjectId }) => ({ log, subjectId }))));
}

/** Adds events to the trees whose heads this write has locked, and stages the rows. */
export async function appendEvents(
  tx: Tx,
  staged: StagedWrites,
  heads: Map<string, LogHead>,
  events: PendingEvent[],
  now: Date,
): Promise<void> {
  const lastSeqs = await lastSubjectSeqs(tx, events);
  const at = toIso(now);
  for (const event of events) {
    const head = heads.get(event.log);
    if (!head) throw new Error(`Log ${event.log} is not locked by this write`);
    const subject = event.log + event.subjectId;
    const subjectSeq = event.subjectSeq ?? (lastSeqs[subject] ?? 0) + 1;
    lastSeqs[subject] = subjectSeq;
    // Hash what will be read back, not what a Date or a bigint happened to be in memory.
    const body: unknown = JSON.parse(toJson(event.body));
    const entry = { ...event, body, seq: head.size, at, subjectSeq, salt: randomBytes(16).toString("base64url") };
    const tree = appendLeaf(splitHashes(Buffer.from(head.frontier, "hex")), head.size, leafOf(headerOf(entry)));
    Object.assign(head, { size: head.size + 1, frontier: joinHashes(tree.frontier), lastAt: at });
    staged.add(INSERT_ENTRIES, { ...entry, nodes: joinHashes(tree.nodes) });
    staged.add(UPDATE_HEADS, head);
  }
}
