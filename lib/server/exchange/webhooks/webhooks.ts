import { z } from "zod";
import type { AccessRole, Actor } from "@/lib/domain/platform/actor";
import { momentText, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Webhook } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";

export const WEBHOOK_ADMINS: readonly AccessRole[] = ["managerAdmin", "custodianAdmin"];

export const webhookViewSchema = z.object({
  id: uuidText,
  name: z.string(),
  shownAddress: z.string(),
  fundCode: z.string().nullable(),
  types: z.array(z.string()),
  endedAt: momentText.nullable(),
  pending: z.int(),
  failed: z.int(),
});
export type WebhookView = z.infer<typeof webhookViewSchema>;

const countOf = (status: string): string =>
  `(SELECT count(*) FROM "WebhookDelivery" d WHERE d."webhookId" = w."id" AND d."status" = '${status}')`;

const WEBHOOKS = `
  SELECT coalesce(json_agg(t), '[]')::text AS json FROM (
    SELECT w."id", w."name", w."shownAddress", f."code" AS "fundCode", w."types", w."endedAt",
      ${countOf("pending")} AS "pending", ${countOf("failed")} AS "failed"
    FROM "Webhook" w LEFT JOIN "Fund" f ON f."id" = w."fundId"
    WHERE w."organisationId" = $1::uuid ORDER BY w."endedAt" DESC NULLS FIRST, w."name" LIMIT 100
  ) t`;

/** Those in use, then those that ended last. */
export async function listWebhooks(actor: Actor): Promise<WebhookView[]> {
  requireRole(actor, ...WEBHOOK_ADMINS);
  const rows = await queryJson<WebhookView[]>(db(), WEBHOOKS, actor.organisationId);
  return rows.map((row) => ({ ...row, endedAt: row.endedAt && toIso(new Date(row.endedAt)) }));
}

export function findWebhook({ organisationId }: Actor, id: string): Promise<Webhook> {
  return findById(id, () => db().webhook.findFirst({ where: { id, organisationId } }));
}
