import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { db } from "@/lib/server/platform/runtime";

export async function ownDeskNames(actor: Actor): Promise<string[]> {
  const where = { members: { some: { personId: actor.id } } };
  return (await db().desk.findMany({ where, orderBy: { name: "asc" } })).map(({ name }) => name);
}

/**
 * The funds that someone at a desk can leave to colleagues: those at other desks which have a serving person in each
 * of their roles. So no instruction drops out of every queue because a fund has no desk, or its desk's clerk has left.
 */
export async function fundsLeftToOthers(actor: Actor): Promise<string[]> {
  const roles = CUSTODY_STAFF.filter((role) => actor.roles.includes(role));
  if (roles.length === 0) return [];
  const rows = await db().$queryRaw<{ id: string }[]>`
    SELECT f."fundId"::text AS "id" FROM "Desk" d JOIN "DeskFund" f ON f."deskId" = d."id"
    WHERE d."custodianId" = ${actor.organisationId}::uuid
      AND EXISTS (SELECT FROM "DeskMember" WHERE "personId" = ${actor.id}::uuid)
      AND NOT EXISTS (SELECT FROM "DeskMember" WHERE "deskId" = d."id" AND "personId" = ${actor.id}::uuid)
      AND string_to_array(${roles.join()}, ',') <@ ARRAY(
        SELECT unnest(p."roles") FROM "DeskMember" m JOIN "Person" p ON p."id" = m."personId"
        WHERE m."deskId" = d."id" AND p."disabledAt" IS NULL
      )`;
  return rows.map(({ id }) => id);
}

/** A person's own queue. What they have claimed stays in it, whichever desk its fund is at. */
export async function atOwnDesks(actor: Actor): Promise<Prisma.InstructionWhereInput> {
  const others = await fundsLeftToOthers(actor);
  return others.length > 0 ? { OR: [{ fundId: { notIn: others } }, { claimedById: actor.id }] } : {};
}
