import { parse } from "@/lib/domain/parse";
import { type NewPerson, newPersonSchema } from "@/lib/domain/people/schemas";
import type { Invited } from "@/lib/domain/people/views";
import { requireDuty } from "@/lib/server/access/require-duty";
import { invite, unremembered } from "@/lib/server/invitations/invite";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { insertPerson } from "./insert-person";

/** One admin is enough, because the newcomer has no role and no key until two sign for them. */
export async function addPerson(caller: Caller, input: NewPerson): Promise<Invited> {
  requireDuty(caller.actor, "admin");
  const newcomer = parse(newPersonSchema, input);
  const { organisationId } = caller.actor;
  return write(unremembered(caller), [organisationId], async (w) => {
    const person = await insertPerson(w, { ...newcomer, organisationId, roles: [] });
    w.record({
      log: organisationId,
      kind: "roster.add",
      audience: "counterparties",
      subjectId: person.id,
      body: { person },
    });
    return invite(w, person, "roster");
  });
}
