import { z } from "zod";
import { SCOPES } from "@/lib/domain/identity/scopes";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { momentText, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { nextId, PAGE, startingAt } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";

export const tokenQuerySchema = z.object({ cursor: uuidText.optional() });

export const tokenViewSchema = z.object({
  id: uuidText,
  name: z.string(),
  owner: z.string(),
  scopes: z.array(z.enum(SCOPES)),
  status: z.enum(["live", "expired", "revoked"]),
  createdAt: momentText,
  expiresAt: momentText.nullable(),
});
export type TokenView = z.infer<typeof tokenViewSchema>;

/** Names by id: the person alone, or for an admin who asks for them, the whole organisation. */
async function ownersFor(actor: Actor, whose: "own" | "organisation"): Promise<Map<string, string>> {
  if (whose === "own" || !hasRole(actor, "admin")) return new Map([[actor.id, actor.name]]);
  const where = { organisationId: actor.organisationId };
  const people = await db().person.findMany({ where, select: { id: true, name: true } });
  return new Map(people.map(({ id, name }) => [id, name]));
}

async function readTokens(owners: Map<string, string>, query: Prisma.ApiTokenFindManyArgs): Promise<TokenView[]> {
  const where = { ...query.where, personId: { in: [...owners.keys()] } };
  const rows = await db().apiToken.findMany({ ...query, where });
  return rows.map(({ id, name, personId, scopes, createdAt, expiresAt, revokedAt }) => {
    const expired = expiresAt !== null && expiresAt <= new Date();
    return {
      id,
      name,
      owner: owners.get(personId) ?? "",
      scopes,
      status: revokedAt ? "revoked" : expired ? "expired" : "live",
      createdAt: toIso(createdAt),
      expiresAt: expiresAt && toIso(expiresAt),
    };
  });
}

export async function listTokens(
  actor: Actor,
  whose: "own" | "organisation",
  { cursor }: z.output<typeof tokenQuerySchema>,
): Promise<Paged<TokenView>> {
  const tokens = await readTokens(await ownersFor(actor, whose), {
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    cursor: startingAt(cursor),
    take: PAGE.take,
  });
  return PAGE.cut(tokens, nextId);
}

/** One's own token or, for an admin, a colleague's. */
export async function findToken(actor: Actor, id: string): Promise<TokenView> {
  const owners = await ownersFor(actor, "organisation");
  return findById(id, async () => (await readTokens(owners, { where: { id } }))[0]);
}
