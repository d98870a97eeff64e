import type { Invited } from "@/lib/domain/identity/views";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { conflict } from "@/lib/domain/platform/refusal";
import type { Person } from "@/lib/server/generated/prisma/client";
import { statusOf } from "@/lib/server/identity/rosters/person-status";
import { findAdministered } from "@/lib/server/identity/rosters/roster-access";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import type { Tx } from "@/lib/server/platform/database/client";
import { write } from "@/lib/server/platform/write";
import { invite, type Issuer, unremembered } from "./invite";

const issuerOf = (actor: Actor): Issuer => (hasRole(actor, "operator") ? "operator" : "roster");

/**
 * Those of these people to whom the actor may give a link. A founder who has yet to arrive is the operator's alone,
 * or one admin could become both; everyone else is the roster's alone, or the operator could become anyone.
 */
export async function invitableBy(tx: Tx, actor: Actor, people: Person[]): Promise<Set<string>> {
  const waiting = people.filter((person) => statusOf(person) === "invited");
  const open = await tx.invitation.findMany({
    where: { personId: { in: waiting.map(({ id }) => id) }, closedAt: null },
  });
  const issuers = new Map(open.map(({ personId, issuer }) => [personId, issuer]));
  const mine = ({ id, organisationId }: Person): boolean =>
    (issuers.get(id) ?? "roster") === issuerOf(actor) &&
    (hasRole(actor, "operator") || organisationId === actor.organisationId);
  return new Set(waiting.filter(mine).map(({ id }) => id));
}

/** For a link that was lost or has expired, and after a credential reset. */
export async function inviteAgain(caller: Caller, personId: string): Promise<Invited> {
  const { id, organisationId } = await findAdministered(caller.actor, personId);
  requireRole(caller.actor, "admin", "operator");
  return write(unremembered(caller), [organisationId], async (w) => {
    const person = await w.tx.person.findUniqueOrThrow({ where: { id } });
    if (!(await invitableBy(w.tx, w.actor, [person])).has(id)) throw conflict("NOT_YOURS_TO_INVITE");
    return invite(w, person, issuerOf(w.actor));
  });
}
