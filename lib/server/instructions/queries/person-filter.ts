import type { Actor } from "@/lib/domain/platform/actor";
import { invalid } from "@/lib/domain/platform/refusal";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { containing } from "@/lib/server/platform/database/containing";
import { db } from "@/lib/server/platform/runtime";

type Where = Prisma.InstructionWhereInput;

/** Each person adds conditions to the query. Past this many the search is refused, and never cut short. */
const MOST_PEOPLE = 500;

/** Instructions on which a step counts of anyone so named, at either party to the asker's funds. */
export async function involving(actor: Actor, person: string): Promise<Where> {
  const parties = new Set((await listOpenFunds(actor)).flatMap((fund) => [fund.managerId, fund.custodianId]));
  const people = await db().person.findMany({
    where: { organisationId: { in: [...parties] }, OR: [{ username: person }, { name: containing(person) }] },
    select: { id: true },
    take: MOST_PEOPLE + 1,
  });
  if (people.length > MOST_PEOPLE)
    throw invalid({ field: "person", code: "TOO_MANY_NAMESAKES", params: { max: MOST_PEOPLE } });
  const ids = people.map(({ id }) => id);
  const stepsOf = (id: string): Where[] => [
    { progress: { path: ["steps"], array_contains: [{ by: { id } }] } },
    { progress: { path: ["makerIds"], array_contains: [id] } },
    { progress: { path: ["review", "by", "id"], equals: id } },
    { progress: { path: ["release", "by", "id"], equals: id } },
  ];
  return { OR: [{ claimedById: { in: ids } }, ...ids.flatMap(stepsOf)] };
}
