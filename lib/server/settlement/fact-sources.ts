import type { ComputedFacts } from "@/lib/domain/checks/computed-amount";

/** SQL for the id of the settlement that the instruction `i` pays. */
export const PAID_BY_I = `settlement_paid_by(
  i."id", i."replacesId", i."fundId", i."type", i."currency", i."content" ->> 'payDate', i."amount")`;

// Drafts never count, so the custodian learns of none. Of two that are sent, the later is the one too many.
const AHEAD = `
  SELECT coalesce(json_agg(json_build_object('id', p."id", 'amount', p."amount"::text)), '[]') FROM payments_of(s) p
  WHERE p."id" <> i."id" AND p."receivedAt" IS NOT NULL AND p."status" NOT IN ('FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED')
    AND (p."releasedAt" IS NOT NULL OR i."receivedAt" IS NULL
      OR (p."receivedAt", p."createdAt", p."id") < (i."receivedAt", i."createdAt", i."id"))`;

export const SETTLEMENT_FACT_SOURCES: Record<keyof ComputedFacts, string> = {
  computed: `
    SELECT CASE WHEN i."type" IN ('REDEMPTION', 'DIVIDEND') THEN (
      SELECT json_build_object('date', s."date", 'net', s."net"::text, 'ahead', (${AHEAD}))
      FROM "Settlement" s WHERE s."id" = (SELECT ${PAID_BY_I})
    ) END`,
};
