import { randomUUID } from "node:crypto";
import { z } from "zod";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { conflict, invalid, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import {
  answersTo,
  type Checklist,
  CHECKLIST_ACTION,
  CHECKLIST_SIGNERS,
  checklistContentOf,
  type ChecklistSigning,
  checklistSigningSchema,
  isException,
} from "@/lib/domain/supervision/checklists/checklist";
import { checklistAround } from "@/lib/domain/supervision/checklists/periods";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { eachItem, type ItemResult } from "@/lib/server/platform/each-item";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { termsHistories } from "./terms-history";

export const signChecklistsSchema = z.object({
  items: z
    .array(checklistSigningSchema)
    .min(1)
    .max(MAX_BATCH_ITEMS)
    .describe("Each is signed by itself, as the body. A result's id is fundCode/periodEnd"),
});

export const checklistOutcomeSchema = z.object({ checklistId: z.string(), exceptions: z.int() });
export type ChecklistOutcome = z.infer<typeof checklistOutcomeSchema>;

async function endedChecklist({ tx, now }: Write, fundId: string, periodEnd: string): Promise<Checklist> {
  if (periodEnd >= beijingDate(now)) throw refusal("CHECKLIST_NOT_ENDED", { periodEnd }, "periodEnd");
  const checklist = checklistAround((await termsHistories(tx, [fundId]))(fundId), periodEnd);
  const { from, to, items } = checklist;
  if (to !== periodEnd) throw refusal("CHECKLIST_NOT_A_PERIOD", { from, to }, "periodEnd");
  if (items.length === 0) throw refusal("CHECKLIST_EMPTY", { from, to }, "periodEnd");
  return checklist;
}

async function requireNextVersion({ tx }: Write, fundId: string, signing: ChecklistSigning): Promise<void> {
  const { periodEnd, version, reason } = signing;
  const latest = await tx.signedChecklist.findFirst({ where: { fundId, periodEnd }, orderBy: { version: "desc" } });
  if (latest && version <= latest.version) throw conflict("CHECKLIST_SIGNED", { name: latest.signedByName });
  const next = (latest?.version ?? 0) + 1;
  if (version !== next) throw refusal("CHECKLIST_VERSION", { next }, "version");
  if (latest && !reason) throw invalid({ field: "reason", code: "REQUIRED" });
}

export async function signChecklist(caller: Caller, signing: ChecklistSigning): Promise<ChecklistOutcome> {
  const { id: fundId, code } = await findFund(caller.actor, signing.fundCode);
  requireRole(caller.actor, ...CHECKLIST_SIGNERS);
  return write(caller, [fundId], async (w) => {
    const { periodEnd, version, reason } = signing;
    const content = checklistContentOf(w.installationId, code, await endedChecklist(w, fundId, periodEnd));
    const answers = answersTo(content.items, signing.answers);
    const signed = await requireSignature(w, caller, { action: CHECKLIST_ACTION, content, input: signing });
    await requireNextVersion(w, fundId, signing);
    const [id, exceptions] = [randomUUID(), answers.filter(isException).length];
    await w.tx.signedChecklist.create({
      data: {
        ...{ id, fundId, periodStart: content.from, periodEnd, version, content, answers, exceptions, reason },
        letterId: randomUUID(),
        ...{ signedById: w.actor.id, signedByName: w.actor.name, keyFingerprint: signed.keyFingerprint },
        signedAt: w.now,
      },
    });
    const body = { content, signed, answers, version, exceptions, ...(reason && { reason }) };
    w.record({ log: fundId, kind: CHECKLIST_ACTION, audience: "both", subjectId: id, body });
    return { checklistId: id, exceptions };
  });
}

/** Each fund's log must stand alone, so each has a signature of its own. */
export function signChecklists(
  caller: Caller,
  { items }: z.output<typeof signChecklistsSchema>,
): Promise<ItemResult<ChecklistOutcome>[]> {
  const asSent = caller.sentBody?.items as Record<string, unknown>[] | undefined;
  const named = items.map((signing, index) => ({
    id: `${signing.fundCode}/${signing.periodEnd}`,
    sent: asSent?.[index] ?? signing,
    signing,
  }));
  return eachItem(caller, named, (own, { signing }) => signChecklist(own, signing));
}
