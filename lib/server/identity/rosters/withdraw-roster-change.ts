import type { z } from "zod";
import { mayWithdraw } from "@/lib/domain/identity/roster";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, forbidden } from "@/lib/domain/platform/refusal";
import { reasonSchema } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { findRosterChange } from "./roster-access";

/** Drops a change that is not yet in effect. */
export async function withdrawRosterChange(
  caller: Caller,
  changeId: string,
  input: z.input<typeof reasonSchema>,
): Promise<{ id: string; status: "withdrawn" }> {
  const { id } = await findRosterChange(caller.actor, changeId);
  requireRole(caller.actor, "admin");
  const body = parse(reasonSchema, input);
  const log = caller.actor.organisationId;
  return write(caller, [log], async (w) => {
    const change = await w.tx.rosterChange.findUniqueOrThrow({ where: { id } });
    if (change.status !== "pending") throw conflict("ROSTER_CHANGE_CLOSED");
    if (!mayWithdraw(w.actor.id, change)) throw forbidden("OWN_ROSTER_CHANGE");
    await w.tx.rosterChange.update({ where: { id }, data: { status: "withdrawn", decidedAt: w.now } });
    w.record({ log, kind: "roster.withdraw", audience: "organisation", subjectId: id, body });
    return { id, status: "withdrawn" };
  });
}
