import { DEFAULT_WAY } from "@/lib/domain/instructions/bank/way";
import type { LoadedFacts } from "@/lib/domain/instructions/checks/all";
import type { ComputedFacts } from "@/lib/domain/instructions/checks/computed-amount";
import type { FeeFacts } from "@/lib/domain/instructions/checks/fees";
import { liquidationSql } from "@/lib/server/agreements/fund-life/load-liquidation";
import { DEBT_FACT_SOURCES } from "@/lib/server/instructions/debts/fact-sources";
import { withdrawnFrom } from "@/lib/server/instructions/deposits/load-deposits";
import { PAPER_FACT_SOURCES } from "@/lib/server/instructions/paper/fact-sources";
import { RECOVERY_FACT_SOURCES } from "@/lib/server/instructions/recovery/fact-sources";
import { registered } from "@/lib/server/platform/registry";
import { LIST_FACT_SOURCES } from "./list-facts";
import { mandate } from "./mandate-source";

type FactSources = Record<keyof LoadedFacts, string>;

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    factSources: Partial<FactSources>;
  }
}

/** The fact source for WayFacts, about the instruction `i`. */
const usualWay = `
  SELECT to_json(coalesce((SELECT s."usualWay" FROM "BankSetting" s WHERE s."custodianId" = i."custodianId"), '${DEFAULT_WAY}'))`;

/** The fact source for IpoFacts. It reads nothing for an instruction of another type. */
const settlements = `
  SELECT coalesce(json_agg(json_build_object('id', s."id", 'status', s."status", 'amount', s."amount"::text) ORDER BY s."receivedAt"), '[]')
  FROM "Instruction" s
  WHERE i."type" = 'IPO' AND s."fundId" = i."fundId" AND s."payDate" = i."payDate" AND s."currency" = i."currency"
    AND s."account" IS NOT DISTINCT FROM i."account" AND s."flow" IN ('pay', 'transfer') AND s."type" <> 'IPO' AND s."status" IN ('RECEIVED', 'PROCESSING', 'REVIEWED', 'SUSPENDED', 'AWAITING_FUNDS')`;

/** The fact source for RestrictedFacts. Papers from over a year before are about another issue. */
const restrictedPapers = `
  SELECT json_build_object('id', p."id", 'number', p."number", 'receivedAt', p."receivedAt") FROM "Instruction" p
  WHERE i."type" = 'RESTRICTED_PURCHASE' AND p."fundId" = i."fundId" AND p."type" = 'RESTRICTED_PAPERS'
    AND identity_key(p."payeeAccount") = identity_key(i."content" #>> '{restricted,securityCode}')
    AND p."receivedAt" > i."createdAt" - interval '1 year' AND p."status" NOT IN ('FAILED', 'REJECTED', 'CANCELLED')
  ORDER BY p."receivedAt" LIMIT 1`;

/**
 * For each fact that a check needs, a query for one JSON value about the instruction `i`, which may be one not yet
 * stored. All run inside the write path's one load, so each must be an index look-up.
 */
const OWN_SOURCES: Omit<FactSources, keyof (FeeFacts & ComputedFacts)> = {
  settlements,
  restrictedPapers,
  withdrawnFrom,
  mandate,
  usualWay,
  liquidation: liquidationSql('i."fundId"'),
  ...DEBT_FACT_SOURCES,
  ...LIST_FACT_SOURCES,
  ...PAPER_FACT_SOURCES,
  ...RECOVERY_FACT_SOURCES,
};

export function factsSql(): string {
  const sources = [OWN_SOURCES, ...registered("factSources")].flatMap(Object.entries);
  return `json_build_object(${sources.map(([name, sql]) => `'${name}', (${sql})`).join(", ")})`;
}
