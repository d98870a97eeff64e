import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { succession } from "@/lib/domain/agreements/notices/take-effect";
import type { Actor } from "@/lib/domain/platform/actor";
import { consistencySpans } from "@/lib/domain/platform/log/proofs";
import { forbidden, refusal } from "@/lib/domain/platform/refusal";
import type { VerifyingKey } from "@/lib/domain/platform/signature";
import { toIso } from "@/lib/domain/platform/time";
import { type About, type Entry, EVIDENCE_FORMAT } from "@/lib/formats/evidence/format";
import { type NoteSigner, toBase64 } from "@/lib/formats/signed-note";
import { readableNotices } from "@/lib/server/agreements/notices/access";
import { confirmedNoticesOf } from "@/lib/server/agreements/notices/confirmed-notices";
import type { FundRef } from "@/lib/server/platform/access/funds";
import { sqlArray } from "@/lib/server/platform/database/query-json";
import { db, runtime } from "@/lib/server/platform/runtime";
import { checkpointNow, type SignedLog } from "./sign-checkpoint";
import { loadEntries, provedEntries, rootsOf, type StoredEntry } from "./stored-log";

const KEPT_CHECKPOINTS_PROVED = 24;

// As the index LogEntry_basis spells it.
const IS_BASIS = `split_part(e."kind", '.', 1) IN ('fund', 'terms', 'notice', 'key', 'calendar', 'join')`;

/** The moments between which a file's instructions lived. */
export type Lifetime = readonly [from: Date, to: Date];

/** The notices that were in force at some moment of a lifetime. A manager's person must be allowed to read them all. */
export async function noticesDuring(actor: Actor, fundId: string, [from, to]: Lifetime): Promise<string[]> {
  const ids = succession((await confirmedNoticesOf(db(), [fundId])).get(fundId) ?? [])
    .filter(({ effectiveAt, until }) => effectiveAt <= to && (until === null || until >= from))
    .map(({ id }) => id);
  if (actor.organisationKind !== "manager") return ids;
  const readable = await db().notice.count({ where: { id: { in: ids }, AND: await readableNotices(actor) } });
  if (readable < ids.length) throw forbidden("EVIDENCE_HOLDS_NOTICE");
  return ids;
}

/** Whether instructions that lived under these notices rest on this entry of the fund's log. */
export function isBasis({ kind, subjectId, audience }: StoredEntry, noticeIds: string[]): boolean {
  if (kind.startsWith("notice.")) return noticeIds.includes(subjectId);
  const standing = /^((fund|join)\.(propose|confirm|rename)$|terms\.|key\.)/.test(kind);
  return standing && audience === "both";
}

export async function fundBasis(fundId: string, noticeIds: string[]): Promise<StoredEntry[]> {
  const entries = await loadEntries(`e."logId" = $1::uuid AND ${IS_BASIS}`, fundId);
  return entries.filter((entry) => isBasis(entry, noticeIds));
}

export interface KeyConfirmation {
  fundId: string;
  at: number;
  fingerprint: string;
}

/** The managers' new keys that custodians confirmed in these funds. */
export async function keyConfirmations(fundIds: string[]): Promise<KeyConfirmation[]> {
  const entries = await loadEntries(
    `e."logId" = ANY ($1::text::uuid[]) AND ${IS_BASIS} AND e."kind" = 'key.confirm' AND e."audience" = 'both'`,
    sqlArray(fundIds),
  );
  return entries.map(({ log, at, body }) => ({
    fundId: log,
    at: Date.parse(at),
    fingerprint: (body.content as { key: VerifyingKey }).key.fingerprint,
  }));
}

function makesAdmin({ kind, body }: StoredEntry): boolean {
  const { content } = body as { content?: { grant?: { roles: string[] } | null } };
  return kind === "roster.found" || kind === "roster.recover" || (content?.grant?.roles.includes("admin") ?? false);
}

/** Both rosters' entries: all of them, or those about `people` and the admins who vouch for them. */
export async function rosterEntries(fund: FundRef, people?: string[]): Promise<StoredEntry[]> {
  const entries = await loadEntries(
    `e."logId" IN ($1::uuid, $2::uuid) AND e."audience" = 'counterparties' AND e."kind" ~ '^(roster|organisation)[.]'`,
    fund.managerId,
    fund.custodianId,
  );
  if (!people) return entries;
  const admins = entries.filter(makesAdmin).map(({ subjectId }) => subjectId);
  const subjects = new Set([fund.managerId, fund.custodianId, ...people, ...admins]);
  return entries.filter(({ subjectId }) => subjects.has(subjectId));
}

const calendarEntries = (): Promise<StoredEntry[]> =>
  loadEntries(
    `e."logId" = ANY (ARRAY(SELECT "id" FROM "Organisation" WHERE "kind" = 'operator')) AND ${IS_BASIS} AND e."kind" = 'calendar.set'`,
  );

/** With proofs from the checkpoints that the asker's organisation downloaded last, and from one that they name. */
async function withSinceProofs(actor: Actor, log: SignedLog, named?: number): Promise<About["logs"][number]> {
  if (named && named > log.size) throw refusal("BEYOND_THE_LOG", { size: log.size }, "since");
  const kept = await db().keptCheckpoint.findMany({
    where: { organisationId: actor.organisationId, logId: log.id, size: { lt: log.size } },
    orderBy: { size: "desc" },
    take: KEPT_CHECKPOINTS_PROVED,
  });
  const sizes = [...new Set([...kept.map(({ size }) => size), ...(named ? [named] : [])])];
  const spans = sizes.map((size) => consistencySpans(size, log.size));
  const proofs = sizes.length > 0 ? await rootsOf(log.id, spans) : [];
  const since = sizes.map((size, index) => ({ size, proof: (proofs[index] ?? []).map(toBase64) }));
  return { id: log.id, checkpoint: log.checkpoint, since };
}

interface BasisRequest extends Pick<About, "scope" | "withDrafts"> {
  format?: About["format"];
  fund: FundRef;
  fundLog: SignedLog;
  /** Of the fund's log. */
  entries: StoredEntry[];
  /** Whose roster entries are wanted; everyone's if not given. */
  people?: string[];
  since?: number;
  signer: NoteSigner;
}

/** The opening of an evidence file: its checkpoints, and all that its instructions are judged by, with proofs. */
export async function gatherBasis(actor: Actor, request: BasisRequest): Promise<{ about: About; basis: Entry[] }> {
  const { format = EVIDENCE_FORMAT, fund, fundLog, scope, withDrafts, signer } = request;
  const { clock, installationId } = runtime();
  const entries = [...(await rosterEntries(fund, request.people)), ...(await calendarEntries())];
  const otherIds = [...new Set(entries.map(({ log }) => log))];
  const others = await Promise.all(otherIds.map((id) => checkpointNow(id, signer)));
  // The rosters come first, since the fund's entries are signed with the keys that they vouch for.
  const basis = await Promise.all(
    [...others, fundLog].map((log) => provedEntries(log, [...entries, ...request.entries])),
  );
  const logs = await Promise.all([
    withSinceProofs(actor, fundLog, request.since),
    ...others.map((log) => withSinceProofs(actor, log)),
  ]);
  const about: About = {
    format,
    installation: installationId,
    fundLog: fund.id,
    scope,
    madeAt: toIso(clock.now()),
    madeFor: actor.organisationKind as About["madeFor"],
    withDrafts,
    logs,
    calendar: KNOWN_YEARS,
  };
  return { about, basis: basis.flat() };
}
