import type { OrganisationView } from "@/lib/domain/identity/views";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { toIso } from "@/lib/domain/platform/time";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { containing } from "@/lib/server/platform/database/containing";
import { PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { othersKnownTo, ROSTER_READERS, type Search } from "./roster-access";

/** Every organisation for the operator, and counterparties for anyone else, by name. */
export async function listOrganisations(actor: Actor, { q, cursor }: Search = {}): Promise<Paged<OrganisationView>> {
  requireRole(actor, ...ROSTER_READERS);
  const rows = await db().organisation.findMany({
    where: { name: { ...containing(q), gt: cursor }, AND: othersKnownTo(actor) },
    include: {
      people: {
        where: { roles: { has: "admin" }, disabledAt: null },
        select: { name: true, keys: { where: { status: "active" }, select: { fingerprint: true } } },
        orderBy: { username: "asc" },
      },
    },
    orderBy: { name: "asc" },
    take: PAGE.take,
  });
  const organisations = rows.map(({ id, kind, name, createdAt, people }) => ({
    id,
    kind,
    name,
    createdAt: toIso(createdAt),
    admins: people.map((admin) => ({ name: admin.name, fingerprint: admin.keys[0]?.fingerprint ?? null })),
  }));
  return PAGE.cut(organisations, ({ name }) => name);
}
