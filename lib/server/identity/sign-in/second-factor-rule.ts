import { z } from "zod";
import type { Actor, AccessRole } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import { secondFactorOf } from "./second-factor";

/** The operator's organisation has no admins, so its people keep it themselves. */
export const KEEPERS: readonly AccessRole[] = ["admin", "operator"];

export const ruleSchema = z.object({ required: z.boolean() });
export const ruleViewSchema = ruleSchema.extend({
  people: z.array(z.object({ id: z.guid(), username: z.string(), name: z.string(), enabled: z.boolean() })),
});
type RuleView = z.infer<typeof ruleViewSchema>;

/** Whether the organisation requires a second factor, and who has one. */
export async function getSecondFactorRule(actor: Actor): Promise<RuleView> {
  requireRole(actor, ...KEEPERS);
  const people = await db().person.findMany({
    where: { organisationId: actor.organisationId, disabledAt: null },
    select: { id: true, username: true, name: true },
    orderBy: { username: "asc" },
  });
  const factors = await db().secondFactor.findMany({
    where: { personId: { in: people.map(({ id }) => id) }, confirmedAt: { not: null } },
    select: { personId: true },
  });
  const enrolled = new Set(factors.map(({ personId }) => personId));
  const { required } = await secondFactorOf(db(), actor);
  return { required, people: people.map((person) => ({ ...person, enabled: enrolled.has(person.id) })) };
}

export async function setSecondFactorRule(caller: Caller, required: boolean): Promise<z.infer<typeof ruleSchema>> {
  requireRole(caller.actor, ...KEEPERS);
  const { organisationId } = caller.actor;
  return write(caller, [organisationId], async (w) => {
    const own = await secondFactorOf(w.tx, w.actor);
    if (own.required === required) return { required };
    if (!own.enabled) throw refusal("OWN_SECOND_FACTOR_FIRST");
    if (required) await w.tx.secondFactorRule.create({ data: { organisationId } });
    else await w.tx.secondFactorRule.delete({ where: { organisationId } });
    const kind = required ? "second-factor.require" : "second-factor.waive";
    w.record({ log: organisationId, kind, audience: "organisation", subjectId: "second-factor-rule", body: {} });
    return { required };
  });
}
