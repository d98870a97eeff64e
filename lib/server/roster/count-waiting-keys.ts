import type { Actor } from "@/lib/domain/people/actor";
import { db } from "@/lib/server/platform/runtime";

/** Colleagues' new keys for which no admin has yet proposed anything. */
export async function countWaitingKeys({ organisationId }: Actor): Promise<number> {
  const client = await db();
  const underWay = await client.rosterChange.findMany({
    where: { organisationId, status: "pending" },
    select: { personId: true },
  });
  const person = { organisationId, disabledAt: null, id: { notIn: underWay.map(({ personId }) => personId) } };
  return client.signingKey.count({ where: { status: "pending", person } });
}
