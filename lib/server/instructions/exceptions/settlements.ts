/** The fact source for IpoFacts. It reads nothing for an instruction of another type. */
export const settlements = `
  SELECT coalesce(json_agg(json_build_object('id', s."id", 'status', s."status", 'amount', s."amount"::text) ORDER BY s."receivedAt"), '[]')
  FROM "Instruction" s
  WHERE i."type" = 'IPO' AND s."fundId" = i."fundId" AND s."payDate" = i."payDate" AND s."currency" = i."currency"
    AND s."type" <> 'IPO' AND s."status" IN ('RECEIVED', 'PROCESSING', 'REVIEWED', 'SUSPENDED', 'AWAITING_FUNDS')`;
