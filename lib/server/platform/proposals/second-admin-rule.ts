import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { OUTGOING, waiverContentOf, waiverDraftSchema } from "@/lib/domain/platform/proposal";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import type { LogEvent } from "@/lib/server/platform/log/log-event";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import type { Proposing } from "./kind";
import { needsSecondAdmin, SECOND_ADMIN_RULE } from "./propose";

const ruleEntry = (log: string): Omit<LogEvent, "kind" | "body"> => ({
  log,
  audience: "organisation",
  subjectId: SECOND_ADMIN_RULE,
});

export const secondAdminRuleSchema = z.object({ required: z.boolean() });

export async function getSecondAdminRule(actor: Actor): Promise<z.infer<typeof secondAdminRuleSchema>> {
  requireRole(actor, ...OUTGOING.proposers);
  return { required: await needsSecondAdmin(db(), actor.organisationId) };
}

/** One admin may tighten the rule. Lifting it takes two, or a stolen key would lift it first. */
export function requireSecondAdmin(caller: Caller): Promise<z.infer<typeof secondAdminRuleSchema>> {
  requireRole(caller.actor, ...OUTGOING.proposers);
  const { organisationId } = caller.actor;
  return write(caller, [organisationId], async (w) => {
    if (await needsSecondAdmin(w.tx, organisationId)) return { required: true };
    const where = {
      organisationId,
      disabledAt: null,
      roles: { has: "admin" },
      keys: { some: { status: "active" } },
    } as const;
    if ((await w.tx.person.count({ where })) < 2) throw refusal("SECOND_ADMIN_MISSING");
    w.record({ ...ruleEntry(organisationId), kind: "second-admin.require", body: {} });
    return { required: true };
  });
}

/** It can only be proposed while the rule holds, so it is always held for a second admin. */
export const secondAdminWaiver: Proposing<string, object, z.output<typeof waiverDraftSchema>> = {
  rules: { name: "second-admin", proposers: OUTGOING.proposers },
  draft: waiverDraftSchema,
  target: ({ organisationId }, { id }) => ({ id, logs: [organisationId], audience: "organisation" }),
  contentOf: ({ installationId, actor }, _target, { id }) => waiverContentOf(id, installationId, actor.organisationId),
  async vet({ tx, actor }) {
    if (!(await needsSecondAdmin(tx, actor.organisationId))) throw conflict("SECOND_ADMIN_NOT_REQUIRED");
    return {};
  },
  store: async (w) => w.record({ ...ruleEntry(w.actor.organisationId), kind: "second-admin.waive", body: {} }),
  outgoing: { titleOf: () => "" },
};
