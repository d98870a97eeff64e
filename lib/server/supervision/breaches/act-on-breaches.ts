import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, notFound } from "@/lib/domain/platform/refusal";
import { reasonSchema, uuidText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { CAUSES, MAX_BREACHES_AT_ONCE } from "@/lib/domain/supervision/breaches/breach";
import { closed, decisionOn, obstacleToClosing, obstacleToDeciding } from "@/lib/domain/supervision/breaches/standing";
import type { Breach } from "@/lib/server/generated/prisma/client";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { visibleBreaches } from "./breach-access";
import { saveBreach } from "./save-breach";

export const closingSchema = reasonSchema.extend({
  breaches: z
    .array(z.object({ id: uuidText, version: z.int().min(1).describe("The breach's, as it was read") }))
    .min(1)
    .max(MAX_BREACHES_AT_ONCE),
});
export const decisionSchema = closingSchema.extend({ cause: z.enum(CAUSES) });

export const actedSchema = z.object({ count: z.int() });
type Acted = z.output<typeof actedSchema>;

/** All or none, so that nobody has to find out which of 300 were left. */
async function actOnAll(
  caller: Caller,
  named: z.output<typeof closingSchema>["breaches"],
  obstacleTo: (state: Breach["state"]) => string | null,
  act: (w: Write<Actor>, breach: Breach) => Promise<void>,
): Promise<Acted> {
  const versions = new Map(named.map(({ id, version }) => [id, version]));
  const where = { id: { in: [...versions.keys()] } };
  const AND = await visibleBreaches(caller.actor);
  const found = await db().breach.findMany({ where: { ...where, AND }, select: { fundId: true } });
  if (found.length < versions.size) throw notFound();
  return write(caller, [...new Set(found.map(({ fundId }) => fundId))], async (w) => {
    for (const breach of await w.tx.breach.findMany({ where, orderBy: { number: "asc" } })) {
      const isStale = versions.get(breach.id) !== breach.steps.length;
      const obstacle = obstacleTo(breach.state) ?? (isStale ? "BREACH_MOVED_ON" : null);
      if (obstacle) throw conflict(obstacle, { number: breach.number });
      await act(w, breach);
    }
    return { count: versions.size };
  });
}

/** The custodian says whether the manager caused them. It may decide again, and both decisions stay on the record. */
export function decideBreaches(caller: Caller, input: z.input<typeof decisionSchema>): Promise<Acted> {
  requireRole(caller.actor, "clerk", "approver");
  const { breaches, cause, reason } = parse(decisionSchema, input);
  return actOnAll(caller, breaches, obstacleToDeciding, (w, breach) => {
    const state = { ...breach.state, decision: decisionOn(breach.state, cause, reason) };
    return saveBreach(w, breach, { state, taken: { action: "decide", cause, reason } });
  });
}

/** Ends those that no table can end. */
export function closeBreaches(caller: Caller, input: z.input<typeof closingSchema>): Promise<Acted> {
  requireRole(caller.actor, "approver");
  const { breaches, reason } = parse(closingSchema, input);
  return actOnAll(caller, breaches, obstacleToClosing, (w, breach) => {
    const state = closed(breach.state, { how: "closed", on: beijingDate(w.now) });
    return saveBreach(w, breach, { state, taken: { action: "end", ending: "closed", reason } });
  });
}
