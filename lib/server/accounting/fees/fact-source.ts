import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";

const FEES = FEE_TYPES.map((type) => `'${type}'`).join(", ");

/** SQL for one fee's FeeLedger. It reads nothing for a type that is not a fee. */
export const feeLedgerSql = (fundId: string, type: string): string => `
  SELECT json_build_object(
    'months', (
      SELECT coalesce(json_agg(to_jsonb(fm) || jsonb_build_object('accrued', fm."accrued"::text) ORDER BY fm."month"), '[]')
      FROM "FeeMonth" fm WHERE ${type} IN (${FEES}) AND fm."fundId" = ${fundId} AND fm."type" = ${type}),
    'payments', (
      SELECT coalesce(json_agg(json_build_object(
        'id', fp."id", 'number', fp."number", 'period', fee_month(fp), 'isTopUp', fp."content" ->> 'topUpOf' IS NOT NULL,
        'amount', fp."amount"::text,
        'currency', fp."currency", 'origin', fp."origin", 'status', fp."status", 'sent', fp."receivedAt" IS NOT NULL,
        'inDoubt', doubt_about(fp) IS NOT NULL
      ) ORDER BY fp."createdAt", fp."number"), '[]')
      FROM "Instruction" fp
      WHERE ${type} IN (${FEES}) AND fp."fundId" = ${fundId} AND fp."type" = ${type} AND fp."type" IN (${FEES})))`;

export const feeLedger = feeLedgerSql('i."fundId"', 'i."type"');
