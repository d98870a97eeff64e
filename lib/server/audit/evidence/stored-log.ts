import { type Audience, headerOf, type LogHeader, openingOf } from "@/lib/domain/platform/log/entry";
import { rootOf } from "@/lib/domain/platform/log/merkle";
import { inclusionSpans, type Span, subtreesOf } from "@/lib/domain/platform/log/proofs";
import { conflict } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import type { Entry } from "@/lib/formats/evidence/format";
import { toBase64 } from "@/lib/formats/signed-note";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { splitHashes } from "@/lib/server/platform/log/log-appender";
import { db } from "@/lib/server/platform/runtime";

const BATCH_SIZE = 500;

/** A row of the log, as `entriesSql` gives it. */
export interface StoredEntry {
  log: string;
  seq: number;
  at: string;
  kind: string;
  audience: Audience;
  subjectId: string;
  subjectSeq: number;
  actorId: string | null;
  salt: string;
  body: Record<string, unknown>;
  /** In hex. */
  nodes: string;
}

/** SQL for a JSON array of the entries `e` that meet a condition, in their log's order. */
export const entriesSql = (condition: string): string => `
  SELECT coalesce(json_agg(json_build_object(
    'log', e."logId", 'seq', e."seq", 'at', e."at", 'kind', e."kind", 'audience', e."audience", 'subjectId', e."subjectId",
    'subjectSeq', e."subjectSeq", 'actorId', e."actorId", 'salt', e."salt", 'body', e."body", 'nodes', encode(e."nodes", 'hex')
  ) ORDER BY e."logId", e."seq"), '[]') FROM "LogEntry" e WHERE ${condition}`;

export function loadEntries(condition: string, ...parameters: unknown[]): Promise<StoredEntry[]> {
  return queryJson(db(), `SELECT (${entriesSql(condition)})::text AS json`, ...parameters);
}

/** A stretch of a log, a few hundred entries at a time, each batch with the place where it ends. */
export async function* entryBatches(logId: string, [start, end]: Span): AsyncGenerator<[StoredEntry[], end: number]> {
  for (let from = start; from < end; from += BATCH_SIZE) {
    const to = Math.min(from + BATCH_SIZE, end);
    yield [await loadEntries(`e."logId" = $1::uuid AND e."seq" >= $2::int AND e."seq" < $3::int`, logId, from, to), to];
  }
}

export const storedHeader = (entry: StoredEntry): LogHeader => headerOf({ ...entry, at: toIso(new Date(entry.at)) });

/** An entry with its body. Its sealed part, which speaks of the rest of the fund, is shown only where `unseal` is set. */
export function shownEntry(entry: StoredEntry, { unseal }: { unseal: boolean }): Entry {
  const { unsealed, ...opening } = openingOf(entry.salt, entry.body);
  return { header: storedHeader(entry), ...opening, ...(unseal && unsealed && { unsealed }) };
}

/** The roots of each list of spans, from the subtree roots kept on the entries: one query, of O(log n) rows for each. */
export async function rootsOf(logId: string, lists: Span[][]): Promise<Uint8Array[][]> {
  const wanted = new Set(lists.flat().flatMap((span) => subtreesOf(span).map(({ lastLeaf }) => lastLeaf)));
  const stored = await queryJson<Record<string, string> | null>(
    db(),
    `SELECT json_object_agg("seq", encode("nodes", 'hex'))::text AS json
     FROM "LogEntry" WHERE "logId" = $1::uuid AND "seq" = ANY ($2::text::int[])`,
    logId,
    sqlArray(wanted),
  );
  const spanRoot = (span: Span): Uint8Array =>
    rootOf(
      subtreesOf(span).map(({ lastLeaf, height }) => {
        const node = splitHashes(Buffer.from(stored?.[lastLeaf] ?? "", "hex"))[height];
        if (!node) throw conflict("LOG_DAMAGED");
        return node;
      }),
    );
  // The proofs of neighbouring entries are mostly the same spans.
  const known = new Map<string, Uint8Array>();
  return lists.map((spans) =>
    spans.map((span) => {
      const root = known.get(span.join()) ?? spanRoot(span);
      known.set(span.join(), root);
      return root;
    }),
  );
}

/** Entries of one log, each with its proof of inclusion in the tree of `size`. Later ones are left out. */
export async function provedEntries(log: { id: string; size: number }, all: StoredEntry[]): Promise<Entry[]> {
  const entries = all.filter((entry) => entry.log === log.id && entry.seq < log.size).sort((a, b) => a.seq - b.seq);
  const proofs = await rootsOf(
    log.id,
    entries.map(({ seq }) => inclusionSpans(seq, log.size)),
  );
  return entries.map((entry, index) => ({
    ...shownEntry(entry, { unseal: false }),
    proof: proofs[index]?.map(toBase64),
  }));
}
