import { z } from "zod";
import { termsSchema } from "@/lib/domain/agreements/terms/terms";
import type { Actor } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { inForceDuring, judgedPayments } from "@/lib/server/platform/access/applied";
import { reachOf } from "@/lib/server/platform/access/grants";
import { db } from "@/lib/server/platform/runtime";

export const termsVersionSchema = z.object({
  id: z.string(),
  version: z.int(),
  effectiveAt: z.string(),
  /** Null for the version in force. */
  until: z.string().nullable(),
  terms: termsSchema,
});
export type TermsVersionView = z.infer<typeof termsVersionSchema>;

/** For a fund already found for this person: the versions within their reach, newest first. */
export async function listTermsVersions(actor: Actor, fundId: string): Promise<TermsVersionView[]> {
  const reach = await reachOf(actor, fundId);
  const judged = await judgedPayments(actor, reach, "termsId");
  const rows = await db().termsVersion.findMany({ where: { fundId }, orderBy: { version: "desc" } });
  return rows
    .map((row, index) => ({ ...row, until: rows[index - 1]?.effectiveAt ?? null }))
    .filter((row) => judged.includes(row.id) || reach.some((period) => inForceDuring(period, row)))
    .map(({ id, version, effectiveAt, until, terms }) => ({
      id,
      version,
      effectiveAt: toIso(effectiveAt),
      until: until && toIso(until),
      terms,
    }));
}
