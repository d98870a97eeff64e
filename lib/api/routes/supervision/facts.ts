import { type Route, route } from "@/lib/api/route";
import { poolEntrySchema } from "@/lib/domain/supervision/facts/pools";
import { factEntrySchema } from "@/lib/domain/supervision/facts/stated-facts";
import { enterPools, POOL_KEEPERS, poolPlanSchema } from "@/lib/server/supervision/facts/enter-pools";
import { FACT_KEEPERS, factsOutcomeSchema, stateFacts } from "@/lib/server/supervision/facts/state-facts";

export const factRoutes: Route[] = [
  route("POST /facts", {
    summary: "State, change or withdraw one's organisation's facts about securities, parties and funds, all or none",
    roles: FACT_KEEPERS,
    largeBody: true,
    body: factEntrySchema,
    response: factsOutcomeSchema,
    handle: ({ caller, body }) => stateFacts(caller, body),
  }),
  route("POST /pools", {
    summary: "Replace the whole pool or theme of one or many funds, all or none",
    roles: POOL_KEEPERS,
    largeBody: true,
    body: poolEntrySchema,
    response: poolPlanSchema,
    handle: ({ caller, body }) => enterPools(caller, body),
  }),
];
