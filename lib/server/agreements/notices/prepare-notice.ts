import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { filesOf, noticeContentOf, type RosterEntry } from "@/lib/domain/agreements/notices/notice-content";
import {
  type NoticeDraft,
  type NoticeDraftInput,
  noticeDraftSchema,
} from "@/lib/domain/agreements/notices/notice-draft";
import type { Actor, Role } from "@/lib/domain/platform/actor";
import { inAnyPlace, inPlaceOf } from "@/lib/domain/platform/one-sided";
import { parse } from "@/lib/domain/platform/parse";
import { type FieldProblem, invalid, notFound, refusal } from "@/lib/domain/platform/refusal";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { absentFrom } from "@/lib/server/platform/access/absent-side";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Tx } from "@/lib/server/platform/database/client";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { db } from "@/lib/server/platform/runtime";
import { type Forecast, forecastFor, loadCoveredFunds, requireEffect } from "./covered-funds";
import { requireSystemKeys } from "./stopped-system-keys";

export interface PreparedNotice {
  /** Exactly what the browser shows and signs. Proposing builds it again, and the signature must fit. */
  content: NoticeContent;
  forecasts: Forecast[];
}

export interface NoticeScope {
  fundIds: string[];
  /** Absent from a notice that an earlier version held for a second admin. */
  managerId?: string;
  custodianId: string;
}

/** Checks a draft and completes it for signing. Nothing is stored. */
export async function prepareNotice(actor: Actor, input: NoticeDraftInput): Promise<PreparedNotice> {
  requireRole(inAnyPlace(actor), "managerAdmin");
  const draft = parse(noticeDraftSchema, input);
  const { fundIds } = await scopeOf(actor, draft);
  requireRole(inPlaceOf(actor, await absentFrom(db(), fundIds)), "managerAdmin");
  return completeDraft(await plainReader(actor), draft, fundIds);
}

export async function scopeOf(actor: Actor, { fundCodes }: NoticeDraft): Promise<NoticeScope> {
  const where = { code: { in: fundCodes }, status: "open", closedOn: null, AND: visibleFunds(actor) } as const;
  const funds = await db().fund.findMany({ where, select: { id: true, managerId: true, custodianId: true } });
  if (!funds[0] || funds.length !== new Set(fundCodes).size) throw notFound();
  const { managerId, custodianId } = funds[0];
  if (funds.some((fund) => fund.custodianId !== custodianId || fund.managerId !== managerId))
    throw refusal("NOTICE_ONE_CUSTODIAN", undefined, "fundCodes");
  return { fundIds: funds.map((fund) => fund.id), managerId, custodianId };
}

export async function completeDraft(
  reader: Reader & { actor: Actor },
  draft: NoticeDraft,
  fundIds: string[],
): Promise<PreparedNotice> {
  const { tx, actor, installationId, now } = reader;
  const funds = await loadCoveredFunds(tx, fundIds);
  const content = noticeContentOf(draft, {
    installation: installationId,
    roster: funds[0]?.absentSide === "manager" ? null : await rosterOf(tx, actor.organisationId),
    ownStaffOnly: funds.filter((fund) => !fund.terms.notice.thirdPartyStaff).map((fund) => fund.code),
  });
  await requireFiles(tx, actor.organisationId, content);
  await requireSystemKeys(tx, actor.organisationId, content);
  await requireFreeToPropose(tx, funds[0]?.managerId ?? "", content, fundIds);
  const confirming = { calendar: await calendarOf(reader), content, receivedAt: now, now };
  for (const fund of funds) requireEffect(fund, confirming, "statedEffectiveAt");
  return { content, forecasts: funds.map((fund) => forecastFor(fund, confirming)) };
}

export interface Candidate extends RosterEntry {
  roles: Role[];
}

export async function rosterOf(client: Tx, organisationId: string): Promise<Candidate[]> {
  const people = await client.person.findMany({
    where: { organisationId, disabledAt: null },
    select: { id: true, name: true, roles: true, keys: { where: { status: "active" }, select: { fingerprint: true } } },
    orderBy: [{ createdAt: "asc" }, { username: "asc" }],
  });
  return people.map(({ id, name, roles, keys }) => ({
    personId: id,
    name,
    roles,
    keyFingerprint: keys[0]?.fingerprint ?? null,
  }));
}

/** Knowing a file's hash is not enough to use it: the organisation must have uploaded it. */
async function requireFiles(tx: Tx, organisationId: string, content: NoticeContent): Promise<void> {
  const wanted = filesOf(content);
  const files = await tx.file.findMany({
    where: {
      sha256: { in: wanted.map((file) => file.sha256) },
      links: { some: { ownerKind: "upload", ownerId: organisationId } },
    },
    select: { sha256: true, mediaType: true },
  });
  const problems = wanted.flatMap(({ field, sha256, mustBeImage }): FieldProblem[] => {
    const file = files.find((found) => found.sha256 === sha256);
    if (!file) return [{ field, code: "NOTICE_FILE_MISSING" }];
    return mustBeImage && !file.mediaType.startsWith("image/") ? [{ field, code: "NOTICE_IMAGE_REQUIRED" }] : [];
  });
  if (problems.length > 0) throw invalid(...problems);
}

async function requireFreeToPropose(
  tx: Tx,
  managerId: string,
  { id, number }: NoticeContent,
  fundIds: string[],
): Promise<void> {
  if (await tx.notice.count({ where: { managerId, number } }))
    throw refusal("NOTICE_NUMBER_TAKEN", { number }, "number");
  await requireFreeSubject(tx, "notice", id);
  // With two waiting, the order in which the custodian happened to confirm them would decide who may sign.
  const waiting = await tx.noticeFund.findFirst({
    where: { fundId: { in: fundIds }, notice: { status: "proposed" } },
    select: { fund: { select: { code: true } }, notice: { select: { number: true } } },
  });
  if (waiting)
    throw refusal("NOTICE_AWAITING", { fund: waiting.fund.code, number: waiting.notice.number }, "fundCodes");
}
