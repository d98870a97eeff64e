import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { readDestination } from "@/lib/domain/platform/destinations";
import { invalid, notFound } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";

export const destinationSchema = z.object({ destination: text(200) });

interface Allowed {
  id: string;
  destination: string;
}

const SHOWN = { id: true, destination: true } as const;

/** `destination` is an origin or an @domain, and must match an entry exactly. */
export async function isAllowed(destination: string): Promise<boolean> {
  return (await db().allowedDestination.count({ where: { destination } })) > 0;
}

export function listAllowed(): Promise<Allowed[]> {
  return db().allowedDestination.findMany({ select: SHOWN, orderBy: { destination: "asc" } });
}

export async function findAllowed(actor: Actor, id: string): Promise<Allowed> {
  if (actor.organisationKind !== "operator") throw notFound();
  return findById(id, () => db().allowedDestination.findUnique({ where: { id }, select: SHOWN }));
}

export async function allowDestination(caller: Caller, typed: string): Promise<Allowed> {
  requireRole(caller.actor, "operator");
  const destination = readDestination(typed);
  if (!destination) throw invalid({ field: "destination", code: "NOT_A_DESTINATION" });
  const log = caller.actor.organisationId;
  return write(caller, [log], async (w) => {
    const earlier = await w.tx.allowedDestination.findUnique({ where: { destination }, select: SHOWN });
    if (earlier) return earlier;
    const id = randomUUID();
    await w.tx.allowedDestination.create({ data: { id, destination, createdAt: w.now } });
    w.record({ log, kind: "destination.allow", audience: "organisation", subjectId: id, body: { destination } });
    return { id, destination };
  });
}

export async function disallowDestination(caller: Caller, wanted: string): Promise<Allowed> {
  const { id, destination } = await findAllowed(caller.actor, wanted);
  requireRole(caller.actor, "operator");
  const log = caller.actor.organisationId;
  return write(caller, [log], async (w) => {
    if ((await w.tx.allowedDestination.deleteMany({ where: { id } })).count === 0) throw notFound();
    w.record({ log, kind: "destination.disallow", audience: "organisation", subjectId: id, body: { destination } });
    return { id, destination };
  });
}
