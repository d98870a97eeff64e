import type { Actor } from "@/lib/domain/platform/actor";
import type { Asked } from "@/lib/domain/platform/period";
import { isUuid } from "@/lib/domain/platform/text";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { listOtherParties } from "@/lib/server/platform/access/other-parties";
import { db } from "@/lib/server/platform/runtime";

type Namer = (actor: Actor, id: string) => Promise<string | undefined>;

const nameParty: Namer = async (actor, id) => (await listOtherParties(actor)).find((party) => party.id === id)?.name;

/** Each looks only among what the asker may see. */
const NAMERS: Record<string, Namer> = {
  manager: nameParty,
  custodian: nameParty,
  party: nameParty,
  account: async (actor, id) => (await db().account.findFirst({ where: { id, fund: visibleFunds(actor) } }))?.number,
  person: async ({ organisationId }, id) =>
    (await db().person.findFirst({ where: { id, organisationId }, select: { name: true } }))?.name,
  async instruction(actor, id) {
    const where = { id, AND: await visibleInstructions(actor) };
    return (await db().instruction.findFirst({ where, select: { number: true } }))?.number;
  },
};

/** The same filters, with a name or number in place of each id that a person could not read. */
export async function nameIds(actor: Actor, asked: Asked): Promise<Asked> {
  const named = { ...asked };
  for (const [filter, nameOf] of Object.entries(NAMERS)) {
    const id = asked[filter];
    if (typeof id === "string" && isUuid(id)) named[filter] = (await nameOf(actor, id)) ?? id;
  }
  return named;
}
