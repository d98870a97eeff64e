import { z } from "zod";
import { type Actor, type AccessRole, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Alarm, Prisma } from "@/lib/server/generated/prisma/client";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";

const PAGE_SIZE = 50;
const NEWEST_FIRST = [{ raisedAt: "desc" }, { id: "desc" }] satisfies Prisma.AlarmOrderByWithRelationInput[];

export const ALARM_OWNERS: readonly AccessRole[] = ["manager", "custodian", "operator"];
export const ALARM_READERS: readonly AccessRole[] = [...FUND_READERS, "operator"];

export const alarmFilterSchema = z.object({
  status: z.enum(["open", "acknowledged"]).optional(),
  cursor: uuidText.optional(),
});

export const alarmSchema = z.object({
  id: z.string(),
  kind: z.string(),
  record: z.string(),
  href: z.string().nullable(),
  params: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])),
  fundCode: z.string().nullable(),
  organisation: z.string().describe("Whose copy this is: each side acknowledges its own"),
  raisedAt: z.string(),
  acknowledged: z.object({ at: z.string(), by: z.string(), note: z.string() }).nullable(),
});
export type AlarmView = z.infer<typeof alarmSchema>;

/** An organisation's own. An auditor reads both sides' copies for the funds granted. */
async function visibleAlarms(actor: Actor): Promise<Prisma.AlarmWhereInput> {
  if (hasRole(actor, ...ALARM_OWNERS)) return { organisationId: actor.organisationId };
  return { fundId: { in: (await listOpenFunds(actor)).map(({ id }) => id) } };
}

export async function findAlarm(actor: Actor, id: string): Promise<Alarm> {
  const alarm = isUuid(id) && (await db().alarm.findFirst({ where: { id, AND: await visibleAlarms(actor) } }));
  if (!alarm) throw notFound();
  return alarm;
}

async function viewsOf(rows: Alarm[]): Promise<AlarmView[]> {
  if (rows.length === 0) return [];
  const funds = await db().fund.findMany({
    where: { id: { in: rows.flatMap(({ fundId }) => fundId ?? []) } },
    select: { id: true, code: true },
  });
  const owners = await db().organisation.findMany({ where: { id: { in: rows.map((row) => row.organisationId) } } });
  return rows.map(({ id, kind, record, href, acknowledgedAt, ...row }) => ({
    ...{ id, kind, record, href },
    params: row.params as AlarmView["params"],
    fundCode: funds.find((fund) => fund.id === row.fundId)?.code ?? null,
    organisation: owners.find((owner) => owner.id === row.organisationId)?.name ?? "",
    raisedAt: toIso(row.raisedAt),
    acknowledged: acknowledgedAt && { at: toIso(acknowledgedAt), by: row.acknowledgedBy ?? "", note: row.note ?? "" },
  }));
}

export async function listAlarms(
  actor: Actor,
  { status, cursor }: z.output<typeof alarmFilterSchema>,
): Promise<{ items: AlarmView[]; nextCursor: string | null }> {
  const acknowledgedAt = status && (status === "open" ? null : { not: null });
  const last = cursor ? await findAlarm(actor, cursor) : null;
  const older = last && [{ raisedAt: { lt: last.raisedAt } }, { raisedAt: last.raisedAt, id: { lt: last.id } }];
  const where = { acknowledgedAt, OR: older ?? undefined, AND: await visibleAlarms(actor) };
  const rows = await db().alarm.findMany({ where, orderBy: NEWEST_FIRST, take: PAGE_SIZE + 1 });
  const items = await viewsOf(rows.slice(0, PAGE_SIZE));
  return { items, nextCursor: rows.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}

/** For the banner on every page: the newest alarm that this person's organisation has yet to acknowledge. */
export async function getOpenAlarms(actor: Actor): Promise<{ newest: AlarmView; count: number } | null> {
  if (!hasRole(actor, ...ALARM_OWNERS)) return null;
  const { alarm } = db();
  const where = { organisationId: actor.organisationId, acknowledgedAt: null };
  const [newest] = await viewsOf(await alarm.findMany({ where, orderBy: NEWEST_FIRST, take: 1 }));
  return newest ? { newest, count: await alarm.count({ where }) } : null;
}
