import type { ComputedFacts } from "@/lib/domain/instructions/checks/computed-amount";

/** SQL for the id of the settlement that the instruction `i` pays. */
export const PAID_BY_I = "settlement_paid_by(i)";

export const SETTLEMENT_FACT_SOURCES: Record<keyof ComputedFacts, string> = {
  computed: `
    SELECT CASE WHEN i."type" IN ('REDEMPTION', 'DIVIDEND') THEN (
      SELECT json_build_object('date', s."date", 'net', s."net"::text) FROM "Settlement" s WHERE s."id" = (SELECT ${PAID_BY_I})
    ) END`,
};
