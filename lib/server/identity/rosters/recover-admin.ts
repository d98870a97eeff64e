import type { z } from "zod";
import { recoverySchema } from "@/lib/domain/identity/schemas";
import type { Invited } from "@/lib/domain/identity/views";
import { refOf, type Role } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { invalid } from "@/lib/domain/platform/refusal";
import { invite } from "@/lib/server/identity/invitations/invite";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { writeWithSecret } from "@/lib/server/platform/write-with-secret";
import { changeAccess } from "./change-access";
import { insertPerson } from "./insert-person";
import { findOrganisation } from "./roster-access";
import { supersedeChanges } from "./supersede-changes";

/**
 * The operator replaces an admin who is lost, in the sight of every counterparty. The successor is always a new
 * account that is an admin and nothing more, so that no recovery hands over a role or a place in a notice.
 */
export async function recoverAdmin(
  caller: Caller,
  id: string,
  input: z.input<typeof recoverySchema>,
): Promise<Invited> {
  const { id: organisationId } = await findOrganisation(caller.actor, id);
  requireRole(caller.actor, "operator");
  const { lostId, successor, reason } = parse(recoverySchema, input);

  return writeWithSecret(caller, [organisationId], async (w) => {
    const lost = await w.tx.person.findFirst({ where: { id: lostId, organisationId, roles: { has: "admin" } } });
    if (!lost) throw invalid({ field: "lostId", code: "NOT_AN_ADMIN" });
    await w.tx.person.update({ where: { id: lostId }, data: { roles: lost.roles.filter((role) => role !== "admin") } });
    await changeAccess(w, lostId, "disable");
    await supersedeChanges(w, lostId);
    await w.tx.signingKey.updateMany({
      where: { personId: lostId, status: { in: ["active", "pending"] } },
      data: { status: "retired", endedAt: w.now },
    });

    const roles: Role[] = ["admin"];
    const person = await insertPerson(w, { ...successor, organisationId, roles }, "successor.username");
    await w.tx.founder.create({ data: { personId: person.id, organisationId } });
    w.record({
      log: organisationId,
      kind: "roster.recover",
      audience: "counterparties",
      subjectId: person.id,
      body: { lost: refOf(lost), person, roles, reason },
    });
    return invite(w, person, "operator");
  });
}
