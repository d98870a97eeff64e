import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { beijingDate } from "@/lib/domain/platform/time";
import { checklistItemSchema } from "@/lib/domain/supervision/checklists/checklist";
import { checklistsOver } from "@/lib/domain/supervision/checklists/periods";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";
import { db, now } from "@/lib/server/platform/runtime";
import { termsHistories } from "./terms-history";

export const dueChecklistSchema = z.object({
  key: z.string(),
  from: z.string(),
  to: z.string(),
  items: z.array(checklistItemSchema),
  funds: z.array(z.object({ code: z.string(), name: z.string() })).describe("They have the same period and items"),
});
export type DueChecklist = z.infer<typeof dueChecklistSchema>;

// A fund whose holdings the custodian does not bring into Hufu is supervised elsewhere, and is asked for nothing.
const UNSIGNED_MONTHS = `
  SELECT coalesce(json_agg(found ORDER BY "code"), '[]')::text AS json FROM (
    SELECT f."id", f."code", f."name", json_agg(m."month") AS "months"
    FROM "Fund" f, LATERAL (
      SELECT to_char(s, 'YYYY-MM') AS "month" FROM generate_series(
        (SELECT date_trunc('year', min("effectiveAt") AT TIME ZONE 'UTC') FROM "TermsVersion" WHERE "fundId" = f."id"),
        $2::text::timestamp - interval '1 month', interval '1 month') s) m
    WHERE f."id" = ANY ($1::text::uuid[])
      AND EXISTS (SELECT FROM "HoldingsTable" t WHERE t."fundId" = f."id" AND t."side" = 'custodian'
        AND t."date" BETWEEN m."month" || '-01' AND m."month" || '-31')
      AND NOT EXISTS (SELECT FROM "SignedChecklist" c WHERE c."fundId" = f."id"
        AND m."month" || '-01' BETWEEN c."periodStart" AND c."periodEnd")
    GROUP BY f."id") found`;

/** What is yet to be signed for these funds, the oldest period first. */
export async function dueChecklists(
  { tx, now }: Pick<Reader, "tx" | "now">,
  fundIds: string[],
): Promise<DueChecklist[]> {
  type Found = { id: string; code: string; name: string; months: string[] };
  const today = beijingDate(now);
  const funds = await queryJson<Found[]>(tx, UNSIGNED_MONTHS, sqlArray(fundIds), today);
  if (funds.length === 0) return [];
  const historyOf = await termsHistories(
    tx,
    funds.map(({ id }) => id),
  );
  const alike = new Map<string, DueChecklist>();
  for (const { id, code, name, months } of funds)
    for (const checklist of checklistsOver(historyOf(id), months, today)) {
      const text = JSON.stringify(checklist);
      const due = alike.get(text) ?? { key: digestOf(checklist).slice(0, 16), ...checklist, funds: [] };
      alike.set(text, due);
      due.funds.push({ code, name });
    }
  return [...alike.values()].sort((a, b) => a.to.localeCompare(b.to));
}

export async function listDueChecklists(actor: Actor): Promise<DueChecklist[]> {
  if (actor.organisationKind !== "custodian") return [];
  const funds = await listRunningFunds(actor);
  return dueChecklists(
    { tx: db(), now: now() },
    funds.map(({ id }) => id),
  );
}
