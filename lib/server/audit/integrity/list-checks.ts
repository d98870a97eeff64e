import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { findFund } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";

const RECENT_CHECKS = 10;

export const integrityCheckSchema = z.object({
  id: z.string(),
  nightly: z.boolean(),
  requestedAt: z.string(),
  finishedAt: z.string().nullable(),
  entries: z.int(),
  mismatches: z.int(),
});
export type IntegrityCheckView = z.infer<typeof integrityCheckSchema>;

export async function listChecks(actor: Actor, code: string): Promise<{ items: IntegrityCheckView[] }> {
  const where = { logId: (await findFund(actor, code)).id };
  const rows = await db().integrityCheck.findMany({ where, orderBy: { requestedAt: "desc" }, take: RECENT_CHECKS });
  const items = rows.map(({ id, night, requestedAt, finishedAt, entries, mismatches }) => ({
    ...{ id, entries, mismatches },
    nightly: night !== null,
    requestedAt: toIso(requestedAt),
    finishedAt: finishedAt && toIso(finishedAt),
  }));
  return { items };
}
