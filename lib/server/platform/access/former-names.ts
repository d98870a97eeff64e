import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

export interface FormerName {
  fundId: string;
  name: string;
  until: string;
}

const FORMER_NAMES = `
  SELECT coalesce(json_agg(json_build_object(
    'fundId', "fundId", 'name', "content" #>> '{found,formerName}', 'until', "decidedAt") ORDER BY "seq"), '[]')::text AS json
  FROM "Matter" WHERE "fundId" = ANY ($1::text::uuid[]) AND "kind" = 'renaming' AND "status" = 'confirmed'`;

/** What these funds were called before each renaming, oldest first. */
export const formerNamesOf = (tx: Tx, fundIds: string[]): Promise<FormerName[]> =>
  queryJson(tx, FORMER_NAMES, sqlArray(fundIds));

/** Undefined where the fund has kept its name since that moment. */
export const formerNameAt = (names: FormerName[], fundId: string, moment: Date | string): string | undefined =>
  names.find((one) => one.fundId === fundId && new Date(moment) < new Date(one.until))?.name;

/** Each fund once for every name that it has had, for a search. */
export async function underEveryName<Fund extends { id: string; name: string }>(
  tx: Tx,
  funds: Fund[],
): Promise<Fund[]> {
  const byId = new Map(funds.map((fund) => [fund.id, fund]));
  const former = (await formerNamesOf(tx, [...byId.keys()])).flatMap(({ fundId, name }) => {
    const fund = byId.get(fundId);
    return fund ? { ...fund, name } : [];
  });
  return [...funds, ...former];
}
