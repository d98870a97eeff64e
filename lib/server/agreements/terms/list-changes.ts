import { z } from "zod";
import { termsChangeContentSchema } from "@/lib/domain/agreements/terms/change";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { db } from "@/lib/server/platform/runtime";
import { changeOutcomeSchema } from "./change-access";

const CHANGES_SHOWN = 100;

const actSchema = z.object({ by: z.string(), at: z.string() });

export const termsChangeSchema = changeOutcomeSchema.extend({
  side: z.enum(["manager", "custodian"]),
  content: termsChangeContentSchema,
  proposed: actSchema,
  decided: actSchema.nullable(),
  reason: z.string().nullable(),
});
export type TermsChangeView = z.infer<typeof termsChangeSchema>;

/** For a fund already found for this person: its latest proposals, or the one named. An auditor has none. */
export async function listTermsChanges(actor: Actor, fundId: string, id?: string): Promise<TermsChangeView[]> {
  if (!hasRole(actor, "manager", "custodian")) return [];
  const client = await db();
  const rows = await client.termsChange.findMany({
    where: { fundId, id },
    orderBy: [{ decidedAt: { sort: "desc", nulls: "first" } }, { proposedAt: "desc" }],
    take: CHANGES_SHOWN,
  });
  const people = await client.person.findMany({
    where: { id: { in: rows.flatMap((row) => [row.proposedById, row.decidedById ?? []].flat()) } },
    select: { id: true, name: true },
  });
  const act = (personId: string | null, at: Date): z.infer<typeof actSchema> => ({
    by: people.find((person) => person.id === personId)?.name ?? "",
    at: toIso(at),
  });
  return rows.map((row) => ({
    id: row.id,
    status: row.status as TermsChangeView["status"],
    side: row.side as TermsChangeView["side"],
    content: row.content as TermsChangeView["content"],
    proposed: act(row.proposedById, row.proposedAt),
    decided: row.decidedAt && act(row.decidedById, row.decidedAt),
    reason: row.reason,
  }));
}

/** Of some funds already found for this person, those with a change of terms waiting. */
export async function fundsAwaitingChange(actor: Actor, fundIds: string[]): Promise<string[]> {
  if (!hasRole(actor, "manager", "custodian")) return [];
  const where = { fundId: { in: fundIds }, status: "pending" };
  return (await (await db()).termsChange.findMany({ where, select: { fundId: true } })).map(({ fundId }) => fundId);
}
