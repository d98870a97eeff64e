import { randomBytes } from "node:crypto";
import type { Invited } from "@/lib/domain/identity/views";
import { type PersonRef, refOf } from "@/lib/domain/platform/actor";
import { DAY_MS, toIso } from "@/lib/domain/platform/time";
import { tokenHash } from "@/lib/server/identity/tokens/token";
import type { Caller } from "@/lib/server/platform/caller";
import type { Tx } from "@/lib/server/platform/database/client";
import { runtime } from "@/lib/server/platform/runtime";
import type { Write } from "@/lib/server/platform/write";

/** The organisation's own admins, the operator, or whoever reads the server's output. */
export type Issuer = "roster" | "operator" | "console";

/** Long enough for a weekend, except where the link is left lying in a server's output. */
const LIFE_DAYS: Record<Issuer, number> = { roster: 3, operator: 3, console: 1 };

/** Without the idempotency key, whose record of the answer would hold the link. */
export const unremembered = (caller: Caller): Caller => ({ ...caller, idempotency: undefined });

export async function closeLinksOf(tx: Tx, personId: string | null): Promise<void> {
  await tx.invitation.updateMany({ where: { personId, closedAt: null }, data: { closedAt: new Date() } });
}

/** A link for a person or, with none, for creating the operator. Only its hash is kept. */
export async function createLink(
  tx: Tx,
  personId: string | null,
  issuer: Issuer,
): Promise<Pick<Invited, "link" | "expiresAt">> {
  const token = randomBytes(32).toString("base64url");
  const createdAt = new Date();
  const expiresAt = new Date(createdAt.getTime() + LIFE_DAYS[issuer] * DAY_MS);
  await tx.invitation.create({ data: { hash: tokenHash(token), personId, issuer, createdAt, expiresAt } });
  const { publicUrl } = runtime().settings;
  const link = personId ? `${publicUrl}/invite/${token}` : `${publicUrl}/setup?token=${token}`;
  return { link, expiresAt: toIso(expiresAt) };
}

/** Gives someone without a password a link, in place of any that they had. */
export async function invite(w: Write, invitee: PersonRef, issuer: Issuer): Promise<Invited> {
  const person = refOf(invitee);
  await closeLinksOf(w.tx, person.id);
  const { link, expiresAt } = await createLink(w.tx, person.id, issuer);
  w.record({
    log: person.organisationId,
    kind: "invitation.issue",
    audience: "organisation",
    subjectId: `sign-in:${person.id}`,
    body: { person, expiresAt },
  });
  return { ...person, link, expiresAt };
}
