import type { LoadedFacts } from "@/lib/domain/instructions/checks/all";
import { feeLedger } from "@/lib/server/accounting/fees/fact-source";
import { SETTLEMENT_FACT_SOURCES } from "@/lib/server/accounting/settlement/fact-sources";
import { usualWay } from "@/lib/server/instructions/bank/usual-way";
import { DEBT_FACT_SOURCES } from "@/lib/server/instructions/debts/fact-sources";
import { settlements } from "@/lib/server/instructions/exceptions/settlements";
import { PAPER_FACT_SOURCES } from "@/lib/server/instructions/paper/fact-sources";
import { RESTORE_FACT_SOURCES } from "@/lib/server/instructions/recovery/fact-sources";
import { LIST_FACT_SOURCES } from "./list-facts";
import { mandate } from "./mandate-source";

/**
 * For each fact that a check needs, a query for one JSON value about the instruction `i`, which may be one not yet
 * stored. All run inside the write path's one load, so each must be an index look-up.
 */
const FACT_SOURCES: Record<keyof LoadedFacts, string> = {
  settlements,
  feeLedger,
  mandate,
  usualWay,
  ...DEBT_FACT_SOURCES,
  ...LIST_FACT_SOURCES,
  ...SETTLEMENT_FACT_SOURCES,
  ...PAPER_FACT_SOURCES,
  ...RESTORE_FACT_SOURCES,
};

export const FACTS_OF_I = `json_build_object(${Object.entries(FACT_SOURCES)
  .map(([name, sql]) => `'${name}', (${sql})`)
  .join(", ")})`;
