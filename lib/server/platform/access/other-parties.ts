import type { Actor, OrganisationKind } from "@/lib/domain/platform/actor";
import { db } from "@/lib/server/platform/runtime";
import { visibleFunds } from "./funds";

/** The managers and custodians of this person's open funds, without their own organisation. */
export async function listOtherParties(actor: Actor): Promise<{ id: string; name: string; kind: OrganisationKind }[]> {
  const pairs = await db().fund.groupBy({
    by: ["managerId", "custodianId"],
    where: { status: "open", AND: visibleFunds(actor) },
  });
  const ids = pairs.flatMap(({ managerId, custodianId }) => [managerId, custodianId]);
  return db().organisation.findMany({
    where: { id: { in: ids, not: actor.organisationId } },
    select: { id: true, name: true, kind: true },
    orderBy: { name: "asc" },
  });
}
