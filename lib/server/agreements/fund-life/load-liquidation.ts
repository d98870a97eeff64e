import type { Liquidation } from "@/lib/domain/agreements/fund-life/claims";
import {
  LIQUIDATION,
  LIQUIDATION_CLAIMS,
  LIQUIDATION_REPORT,
  LIQUIDATION_STOP,
} from "@/lib/domain/agreements/fund-life/kinds";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";

const step = ({ name }: { name: string }): string =>
  `"Matter" s WHERE s."courseId" = l."id" AND s."kind" = '${name}' AND s."status" = 'confirmed'`;

/** SQL: the matter `l` began a liquidation that has not been stopped. */
export const IS_LIQUIDATION = `l."kind" = '${LIQUIDATION.name}' AND l."status" = 'confirmed'
  AND NOT EXISTS (SELECT FROM ${step(LIQUIDATION_STOP)})`;

// Two writes can bear one time, so the log says whether a payment was released before the list was signed.
const PAYOUTS = `
  SELECT coalesce(json_agg(json_build_object('id', o."id", 'number', o."number", 'status', o."status",
    'account', o."payeeAccount", 'currency', o."currency", 'amount', o."amount"::text) ORDER BY o."receivedAt", o."id"), '[]')
  FROM "Instruction" o
  WHERE c."id" IS NOT NULL AND o."fundId" = l."fundId" AND o."flow" = 'pay' AND o."receivedAt" IS NOT NULL
    AND o."status" NOT IN ('FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED')
    AND (o."releasedAt" IS NULL OR o."releasedAt" > c."decidedAt" OR (o."releasedAt" = c."decidedAt" AND (
      SELECT max(e."seq") FROM "LogEntry" e WHERE e."subjectId" = o."id"::text AND e."logId" = o."fundId"
        AND e."kind" IN ('instruction.release', 'instruction.dispatch')
    ) > (SELECT max(e."seq") FROM "LogEntry" e WHERE e."subjectId" = c."id"::text AND e."logId" = o."fundId")))`;

/** SQL for a fund's Liquidation. For any other fund it is one look-up that finds nothing. */
export const liquidationSql = (fundId: string): string => `
  SELECT json_build_object('claims', c."content" #> '{values,claims}', 'payouts', (${PAYOUTS}),
    'isReported', EXISTS (SELECT FROM ${step(LIQUIDATION_REPORT)}))
  FROM "Matter" l LEFT JOIN LATERAL (SELECT * FROM ${step(LIQUIDATION_CLAIMS)} ORDER BY s."seq" DESC LIMIT 1) c ON true
  WHERE l."fundId" = ${fundId} AND ${IS_LIQUIDATION} LIMIT 1`;

export const loadLiquidation = (tx: Tx, fundId: string): Promise<Liquidation | null> =>
  queryJson(tx, `SELECT coalesce((${liquidationSql("$1::uuid")})::text, 'null') AS json`, fundId);
