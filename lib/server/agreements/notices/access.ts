import { succession } from "@/lib/domain/agreements/notices/take-effect";
import { type Actor, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { inForceDuring, judgedPayments } from "@/lib/server/platform/access/applied";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { grantsOf } from "@/lib/server/platform/access/grants";
import { db } from "@/lib/server/platform/runtime";
import { confirmedNoticesOf } from "./confirmed-notices";

/** The notices that applied in the periods that this auditor was granted. */
async function grantedNoticeIds(auditor: Actor): Promise<string[]> {
  const grants = await grantsOf(auditor);
  const confirmed = await confirmedNoticesOf(
    db(),
    grants.map((grant) => grant.fundId),
  );
  const inForce = grants.flatMap((grant) =>
    succession(confirmed.get(grant.fundId) ?? [])
      .filter((term) => inForceDuring(grant, term))
      .map(({ id }) => id),
  );
  return [...new Set([...inForce, ...(await judgedPayments(auditor, grants, "noticeId"))])];
}

/** The notices that this person may know of: their number, status and dates. */
export async function visibleNotices(actor: Actor): Promise<Prisma.NoticeWhereInput> {
  if (!hasRole(actor, ...FUND_READERS)) return { id: { in: [] } };
  if (actor.organisationKind === "manager") return { managerId: actor.organisationId };
  if (actor.organisationKind === "custodian") return { custodianId: actor.organisationId };
  return { id: { in: await grantedNoticeIds(actor) } };
}

/** Those whose contents and images they may read. At the manager, that is its admins and the people named. */
export async function readableNotices(actor: Actor): Promise<Prisma.NoticeWhereInput> {
  const visible = await visibleNotices(actor);
  if (actor.organisationKind !== "manager" || hasRole(actor, "managerAdmin")) return visible;
  return { ...visible, content: { path: ["people"], array_contains: [{ personId: actor.id }] } };
}

interface NoticeRef {
  id: string;
  fundIds: string[];
}

export async function findNotice(actor: Actor, id: string): Promise<NoticeRef> {
  const select = { id: true, funds: { select: { fundId: true } } } as const;
  const where = { id, AND: await visibleNotices(actor) };
  const notice = await findById(id, () => db().notice.findFirst({ where, select }));
  return { id: notice.id, fundIds: notice.funds.map((fund) => fund.fundId) };
}
