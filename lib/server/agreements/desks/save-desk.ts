import { randomUUID } from "node:crypto";
import { z } from "zod";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { text, uuidText } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { findDesk } from "./desk";

export const deskInputSchema = z.object({
  name: text(40),
  fundCodes: z.array(text(20)).max(2000),
  personIds: z.array(uuidText).max(200),
});

/** Makes a desk, or replaces the one named. A fund sits at one desk, so naming it here takes it from any other. */
export async function saveDesk(
  caller: Caller,
  input: z.input<typeof deskInputSchema>,
  deskId?: string,
): Promise<{ id: string }> {
  requireRole(caller.actor, "custodianAdmin");
  const { name, fundCodes, personIds } = parse(deskInputSchema, input);
  const custodianId = caller.actor.organisationId;

  return write(caller, [custodianId], async (w) => {
    const id = deskId ? (await findDesk(w.tx, w.actor, deskId)).id : randomUUID();
    if (await w.tx.desk.count({ where: { custodianId, name, id: { not: id } } }))
      throw refusal("DESK_NAME_TAKEN", undefined, "name");
    const funds = await w.tx.fund.findMany({
      where: { custodianId, status: "open", code: { in: fundCodes } },
      select: { id: true },
    });
    if (funds.length !== new Set(fundCodes).size) throw refusal("DESK_FUND_UNKNOWN", undefined, "fundCodes");
    const people = await w.tx.person.findMany({
      where: {
        organisationId: custodianId,
        id: { in: personIds },
        disabledAt: null,
        roles: { hasSome: [...CUSTODY_STAFF] },
      },
      select: { id: true, name: true },
    });
    if (people.length !== new Set(personIds).size) throw refusal("DESK_PERSON_UNKNOWN", undefined, "personIds");

    await w.tx.desk.upsert({ where: { id }, create: { id, custodianId, name }, update: { name } });
    await w.tx.deskFund.deleteMany({
      where: { OR: [{ deskId: id }, { fundId: { in: funds.map((fund) => fund.id) } }] },
    });
    await w.tx.deskFund.createMany({ data: funds.map((fund) => ({ deskId: id, fundId: fund.id })) });
    await w.tx.deskMember.deleteMany({ where: { deskId: id } });
    await w.tx.deskMember.createMany({ data: people.map((person) => ({ deskId: id, personId: person.id })) });
    const body = { name, fundCodes, people };
    w.record({ log: custodianId, kind: "desk.save", audience: "organisation", subjectId: id, body });
    return { id };
  });
}

/** Its funds go back into everyone's queue. */
export async function removeDesk(caller: Caller, deskId: string): Promise<{ id: string }> {
  requireRole(caller.actor, "custodianAdmin");
  const log = caller.actor.organisationId;
  return write(caller, [log], async (w) => {
    const { id, name } = await findDesk(w.tx, w.actor, deskId);
    await w.tx.desk.delete({ where: { id } });
    w.record({ log, kind: "desk.remove", audience: "organisation", subjectId: id, body: { name } });
    return { id };
  });
}
