import { randomUUID } from "node:crypto";
import type { z } from "zod";
import { parse } from "@/lib/domain/parse";
import { auditGrantSchema } from "@/lib/domain/people/schemas";
import { invalid } from "@/lib/domain/refusal";
import { findFund } from "@/lib/server/access/funds";
import { requireDuty } from "@/lib/server/access/require-duty";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";

/** Opens a fund's records for a period to an audit firm, as the granting side sees them. A null date is an open end. */
export async function grantAudit(caller: Caller, input: z.input<typeof auditGrantSchema>): Promise<{ id: string }> {
  const { fundCode, auditorId, fromDate, toDate } = parse(auditGrantSchema, input);
  const fund = await findFund(caller.actor, fundCode);
  requireDuty(caller.actor, "managerAdmin", "custodianAdmin");

  return write(caller, [fund.id], async (w) => {
    const auditor = await w.tx.organisation.findFirst({
      where: { id: auditorId, kind: "auditor" },
      select: { id: true, name: true },
    });
    if (!auditor) throw invalid({ field: "auditorId", code: "NOT_AN_AUDITOR" });
    const grant = { id: randomUUID(), side: w.actor.organisationKind, fromDate, toDate };
    await w.tx.auditGrant.create({ data: { ...grant, fundId: fund.id, auditorId, grantedAt: w.now } });
    w.record({ log: fund.id, kind: "audit.grant", audience: "both", subjectId: grant.id, body: { ...grant, auditor } });
    return { id: grant.id };
  });
}
