import { randomUUID } from "node:crypto";
import { z } from "zod";
import { auditGrantSchema } from "@/lib/domain/identity/schemas";
import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, invalid, notFound } from "@/lib/domain/platform/refusal";
import { dateText, text, uuidText } from "@/lib/domain/platform/text";
import { findFund, listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { type Write, write } from "@/lib/server/platform/write";
import { findGrant } from "./list-grants";

type Grant = z.output<typeof auditGrantSchema>;

export const GRANTORS = ["managerAdmin", "custodianAdmin"] as const;

export const auditGrantsSchema = z.object({
  fundCodes: z.array(text(20)).min(1).max(1000),
  auditorId: uuidText,
  fromDate: dateText.nullable().default(null),
  toDate: dateText.nullable().default(null),
});

/** Opens a fund's records for a period to an audit firm, as the granting side sees them. A null date is an open end. */
export async function grantAudit(caller: Caller, input: z.input<typeof auditGrantSchema>): Promise<{ id: string }> {
  const grant = parse(auditGrantSchema, input);
  const fund = await findFund(caller.actor, grant.fundCode);
  requireRole(caller.actor, ...GRANTORS);
  return write(caller, [fund.id], async (w) => ({ id: await addGrant(w, fund.id, grant) }));
}

/** The same for many funds, all or none. Each gets a grant of its own, to be revoked by itself. */
export async function grantAudits(
  caller: Caller,
  input: z.input<typeof auditGrantsSchema>,
): Promise<{ ids: string[] }> {
  const { fundCodes, ...period } = parse(auditGrantsSchema, input);
  const funds = (await listOpenFunds(caller.actor)).filter(({ code }) => fundCodes.includes(code));
  if (funds.length !== new Set(fundCodes).size) throw notFound();
  requireRole(caller.actor, ...GRANTORS);
  return write(
    caller,
    funds.map(({ id }) => id),
    async (w) => {
      const ids: string[] = [];
      for (const { id, code } of funds)
        ids.push(await addGrant(w, id, parse(auditGrantSchema, { ...period, fundCode: code })));
      return { ids };
    },
  );
}

/** Granting what is already granted changes nothing, so that one revocation is always enough to end it. */
async function addGrant(w: Write<Actor>, fundId: string, { auditorId, fromDate, toDate }: Grant): Promise<string> {
  const auditor = await w.tx.organisation.findFirst({
    where: { id: auditorId, kind: "auditor" },
    select: { id: true, name: true },
  });
  if (!auditor) throw invalid({ field: "auditorId", code: "NOT_AN_AUDITOR" });
  const reach = { side: requireSide(w.actor), fromDate, toDate };
  const same = await w.tx.auditGrant.findFirst({ where: { ...reach, fundId, auditorId, revokedAt: null } });
  if (same) return same.id;
  const grant = { id: randomUUID(), ...reach };
  await w.tx.auditGrant.create({ data: { ...grant, fundId, auditorId, grantedAt: w.now } });
  w.record({ log: fundId, kind: "audit.grant", audience: "both", subjectId: grant.id, body: { ...grant, auditor } });
  return grant.id;
}

/** An admin of the side that gave a grant ends it. The auditor's next request no longer reaches the fund by it. */
export async function revokeGrant(caller: Caller, grantId: string): Promise<{ id: string }> {
  const { id, fundId, side, auditorId } = await findGrant(caller.actor, grantId);
  requireRole(caller.actor, side === "manager" ? "managerAdmin" : "custodianAdmin");

  return write(caller, [fundId], async (w) => {
    const { count } = await w.tx.auditGrant.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: w.now } });
    if (count === 0) throw conflict("GRANT_ALREADY_REVOKED");
    w.record({ log: fundId, kind: "audit.revoke", audience: "both", subjectId: id, body: { id, side, auditorId } });
    return { id };
  });
}
