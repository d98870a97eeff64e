import { z } from "zod";
import { type AccessRole, type Actor, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Alarm, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { fundNames, listOpenFunds } from "@/lib/server/platform/access/funds";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";

const NEWEST_FIRST = { raisedAt: "desc", id: "desc" } as const;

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

export function findAlarm(actor: Actor, id: string): Promise<Alarm> {
  return findById(id, async () => db().alarm.findFirst({ where: { id, AND: await visibleAlarms(actor) } }));
}

async function viewsOf(rows: Alarm[]): Promise<AlarmView[]> {
  if (rows.length === 0) return [];
  const named = await fundNames(rows);
  const owners = await db().organisation.findMany({ where: { id: { in: rows.map((row) => row.organisationId) } } });
  return rows.map(({ id, kind, record, href, acknowledgedAt, ...row }) => ({
    ...{ id, kind, record, href },
    params: row.params,
    fundCode: row.fundId && named(row.fundId).code,
    organisation: owners.find((owner) => owner.id === row.organisationId)?.name ?? "",
    raisedAt: toIso(row.raisedAt),
    acknowledged: acknowledgedAt && { at: toIso(acknowledgedAt), by: row.acknowledgedBy ?? "", note: row.note ?? "" },
  }));
}

export async function listAlarms(
  actor: Actor,
  { status, cursor }: z.output<typeof alarmFilterSchema>,
): Promise<Paged<AlarmView>> {
  const acknowledgedAt = status && (status === "open" ? null : { not: null });
  const { orderBy, past } = keyset(NEWEST_FIRST, cursor && (await findAlarm(actor, cursor)));
  const where = { acknowledgedAt, AND: [await visibleAlarms(actor), past] };
  const rows = await db().alarm.findMany({ where, orderBy, take: PAGE.take });
  return PAGE.show(rows, lastId, viewsOf);
}

/** For the banner on every page: the newest alarm that this person's organisation has yet to acknowledge. */
export async function getOpenAlarms(actor: Actor): Promise<{ newest: AlarmView; count: number } | null> {
  if (!hasRole(actor, ...ALARM_OWNERS)) return null;
  const { alarm } = db();
  const where = { organisationId: actor.organisationId, acknowledgedAt: null };
  const [newest] = await viewsOf(await alarm.findMany({ where, orderBy: keyset(NEWEST_FIRST).orderBy, take: 1 }));
  return newest ? { newest, count: await alarm.count({ where }) } : null;
}
