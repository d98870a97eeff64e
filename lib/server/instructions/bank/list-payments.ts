import { z } from "zod";
import { MAX_HANDOVER_PAYMENTS } from "@/lib/domain/instructions/bank/payment";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { uuidText } from "@/lib/domain/platform/text";
import type { InstructionRef } from "@/lib/server/platform/access/instructions";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { lastId, paging } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { loadPayments, type TrackedPayment } from "./load-payments";

const PAGE = paging(MAX_HANDOVER_PAYMENTS);

export const paymentFilterSchema = z.object({
  stage: z.enum(["waiting", "unanswered"]).default("waiting").describe("Before its hand-over, or after"),
  cursor: uuidText.optional(),
});
type PaymentFilter = z.output<typeof paymentFilterSchema>;

const IS_HANDED_OVER = `EXISTS (SELECT FROM "HandedPayment" p WHERE p."instructionId" = i."id")`;
const PAYING = `"Instruction" i WHERE i."custodianId" = $1::uuid AND i."status" = 'PAYING'
  AND i."progress" ->> 'way' IS DISTINCT FROM 'hand'`;

const FIND = `
  SELECT coalesce(json_agg(found), '[]')::text AS json FROM (
    SELECT i."id", i."fundId" FROM ${PAYING} AND ${IS_HANDED_OVER} = ($2 = 'unanswered')
      AND ($3::uuid IS NULL OR (i."dueAt", i."id") > (SELECT "dueAt", "id" FROM "Instruction" WHERE "id" = $3::uuid AND "custodianId" = $1::uuid))
    ORDER BY i."dueAt", i."id" LIMIT ${PAGE.take}
  ) found`;

const COUNT = `
  SELECT json_build_object(
    'waiting', count(*) FILTER (WHERE NOT ${IS_HANDED_OVER}), 'unanswered', count(*) FILTER (WHERE ${IS_HANDED_OVER}),
    'conflicts', (SELECT count(*) FROM "BankConflict" WHERE "custodianId" = $1::uuid AND "resolvedAt" IS NULL)
  )::text AS json FROM ${PAYING}`;

/** Payments that are released to the payment system and have no outcome yet, the soonest due first. */
export async function listPayments(actor: Actor, { stage, cursor }: PaymentFilter): Promise<Paged<TrackedPayment>> {
  requireRole(actor, ...CUSTODY_STAFF);
  const found = await queryJson<InstructionRef[]>(db(), FIND, actor.organisationId, stage, cursor ?? null);
  return PAGE.show(found, lastId, (shown) =>
    loadPayments(
      db(),
      shown.map(({ id }) => id),
    ),
  );
}

export function countBankWork(actor: Actor): Promise<Record<PaymentFilter["stage"] | "conflicts", number>> {
  return queryJson(db(), COUNT, actor.organisationId);
}
