import { z } from "zod";
import { FINDINGS } from "@/lib/domain/instructions/bank/conflict";
import { type Actor, CUSTODY_STAFF, hasRole } from "@/lib/domain/platform/actor";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import type { Paged } from "@/lib/domain/platform/paged";
import { uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { BankConflict } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { namesOfPeople } from "@/lib/server/platform/access/people";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { loadPayments, trackedPaymentSchema } from "./load-payments";

export const conflictSchema = z.object({
  id: z.string().describe("Also the id of the answer, among the payment's"),
  payment: trackedPaymentSchema,
  status: z.enum(STATUSES).describe("The instruction's, when the answer came"),
  raisedAt: z.string(),
  proposal: z.object({ finding: z.enum(FINDINGS), note: z.string(), by: z.string() }).nullable(),
  resolved: z.object({ by: z.string(), at: z.string() }).nullable(),
  actions: z.array(z.enum(["propose", "resolve"])),
});
export type ConflictView = z.output<typeof conflictSchema>;

export const conflictFilterSchema = z.object({
  state: z.enum(["open", "resolved"]).default("open"),
  cursor: uuidText.optional(),
});

export function findConflict(actor: Actor, id: string): Promise<BankConflict> {
  const where = { id, custodianId: actor.organisationId };
  return findById(id, async () => (hasRole(actor, "custodian") ? db().bankConflict.findFirst({ where }) : null));
}

function actionsOf(actor: Actor, { proposedById, resolvedAt }: BankConflict): ConflictView["actions"] {
  if (resolvedAt || !hasRole(actor, ...CUSTODY_STAFF)) return [];
  const isSecond = proposedById !== null && proposedById !== actor.id && hasRole(actor, "approver");
  return isSecond ? ["resolve", "propose"] : ["propose"];
}

async function viewsOf(actor: Actor, rows: BankConflict[]): Promise<ConflictView[]> {
  if (rows.length === 0) return [];
  const nameOf = await namesOfPeople(rows.flatMap(({ proposedById, resolvedById }) => [proposedById, resolvedById]));
  const payments = await loadPayments(
    db(),
    rows.map(({ instructionId }) => instructionId),
  );
  return rows.map((row, index) => {
    const { id, status, finding, note, resolvedAt } = row;
    // Until a second person agrees, a finding is the custodian's own business.
    const showsFinding = finding !== null && (resolvedAt !== null || actor.organisationKind === "custodian");
    return conflictSchema.parse({
      id,
      payment: payments[index],
      status,
      raisedAt: toIso(row.raisedAt),
      proposal: showsFinding ? { finding, note, by: nameOf(row.proposedById) } : null,
      resolved: resolvedAt && { by: nameOf(row.resolvedById), at: toIso(resolvedAt) },
      actions: actionsOf(actor, row),
    });
  });
}

/** Newest first. */
export async function listConflicts(
  actor: Actor,
  { state, cursor }: z.output<typeof conflictFilterSchema>,
): Promise<Paged<ConflictView>> {
  requireRole(actor, ...CUSTODY_STAFF);
  const { orderBy, past } = keyset({ raisedAt: "desc", id: "desc" }, cursor && (await findConflict(actor, cursor)));
  const where = { custodianId: actor.organisationId, resolvedAt: state === "open" ? null : { not: null }, AND: past };
  const rows = await db().bankConflict.findMany({ where, orderBy, take: PAGE.take });
  return PAGE.show(rows, lastId, (shown) => viewsOf(actor, shown));
}

/** The instruction must have been found for the asker. */
export async function conflictsOver(actor: Actor, instructionId: string): Promise<ConflictView[]> {
  const rows = await db().bankConflict.findMany({ where: { instructionId }, orderBy: { raisedAt: "asc" } });
  return viewsOf(actor, rows);
}
