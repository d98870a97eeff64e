import { z } from "zod";
import { type Actor, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { EITHER_ADMIN } from "@/lib/domain/platform/proposal";
import { forbidden, notFound, refusal } from "@/lib/domain/platform/refusal";
import { uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { DELIVERIES, type Delivery } from "@/lib/domain/supervision/due/deliveries";
import { isOfKind, type MatterOf } from "@/lib/server/agreements/matters/kind";
import { findMatter } from "@/lib/server/agreements/matters/matter-access";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import type { Tx } from "@/lib/server/platform/database/client";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

const READERS = "register-readers";
const OPENINGS_SHOWN = 50;

const personSchema = z.object({ id: z.string(), name: z.string() });
type Person = z.infer<typeof personSchema>;
export const readerListSchema = z.object({ items: z.array(personSchema) });
export const readersSchema = z.object({ personIds: z.array(uuidText).max(50) });

/** They are kept in the log alone, so nobody can be added without a trace. */
async function readersAt(tx: Tx, organisationId: string): Promise<Person[]> {
  const last = await tx.logEntry.findFirst({
    where: { subjectId: READERS, logId: organisationId },
    orderBy: { subjectSeq: "desc" },
  });
  return last ? bodyOf(last, "register.name-readers").people : [];
}

export function listRegisterReaders(actor: Actor): Promise<Person[]> {
  requireRole(actor, ...PARTIES);
  return readersAt(db(), actor.organisationId);
}

/** Those whom an admin can choose among. */
export function listColleagues({ organisationId }: Actor, tx: Tx = db()): Promise<Person[]> {
  const where = { organisationId, disabledAt: null, roles: { isEmpty: false } };
  return tx.person.findMany({ where, select: { id: true, name: true }, orderBy: { username: "asc" } });
}

/** Replaces the people of one's organisation who may open holder registers. An admin cannot add themselves. */
export function nameRegisterReaders(caller: Caller, { personIds }: z.output<typeof readersSchema>): Promise<Person[]> {
  requireRole(caller.actor, ...EITHER_ADMIN);
  const { id: ownId, organisationId: log } = caller.actor;
  return write(caller, [log], async (w) => {
    const people = (await listColleagues(w.actor, w.tx)).filter(({ id }) => personIds.includes(id));
    if (people.length < new Set(personIds).size) throw refusal("READER_UNKNOWN", {}, "personIds");
    const isNew = !(await readersAt(w.tx, log)).some(({ id }) => id === ownId);
    if (isNew && personIds.includes(ownId)) throw refusal("READER_IS_SELF", {}, "personIds");
    w.record({ log, kind: "register.name-readers", audience: "organisation", subjectId: READERS, body: { people } });
    return people;
  });
}

export async function findRegister(actor: Actor, id: string): Promise<MatterOf<Delivery>> {
  const matter = await findMatter(actor, id);
  if (!isOfKind(DELIVERIES.register)(matter)) throw notFound();
  return matter;
}

export const mayOpenRegisters = async (actor: Actor, tx: Tx = db()): Promise<boolean> =>
  hasRole(actor, ...PARTIES) && (await readersAt(tx, actor.organisationId)).some(({ id }) => id === actor.id);

/** The only way to a register's bytes. They are given once the opening is in the fund's log. */
export async function openRegister(
  caller: Caller,
  wanted: string,
): Promise<{ name: string; mediaType: string; bytes: Uint8Array<ArrayBuffer> }> {
  const { id, fundId, content } = await findRegister(caller.actor, wanted);
  const { name, sha256 } = content.values.file;
  await write(caller, [fundId], async (w) => {
    if (!(await mayOpenRegisters(w.actor, w.tx))) throw forbidden("NOT_A_REGISTER_READER");
    const body = { matterId: id, sha256, organisation: w.actor.organisationName };
    w.record({ log: fundId, kind: "register.open", audience: "both", subjectId: `register:${id}`, body });
  });
  return {
    name,
    ...(await db().file.findUniqueOrThrow({ where: { sha256 }, select: { mediaType: true, bytes: true } })),
  };
}

export interface Opening {
  name: string;
  organisation: string;
  at: string;
}

/** The latest, of versions already found for the asker. */
export async function listOpenings(ids: string[]): Promise<Opening[]> {
  const where = { subjectId: { in: ids.map((id) => `register:${id}`) } };
  const entries = await db().logEntry.findMany({ where, orderBy: { seq: "desc" }, take: OPENINGS_SHOWN });
  return entries.map((entry) => {
    const { actor, organisation } = bodyOf(entry, "register.open");
    return { name: actor?.name ?? "", organisation, at: toIso(entry.at) };
  });
}
