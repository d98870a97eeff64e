import { conflict } from "@/lib/domain/platform/refusal";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { findGrant } from "./list-grants";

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
