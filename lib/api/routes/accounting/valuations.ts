import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import { valuationDetailSchema } from "@/lib/domain/accounting/valuation/view";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { dateText } from "@/lib/domain/platform/text";
import {
  enterValuations,
  entryOutcomeSchema,
  valuationEntrySchema,
  VALUERS,
} from "@/lib/server/accounting/valuation/enter-valuations";
import { findValuationDay, getValuation } from "@/lib/server/accounting/valuation/get-valuation";
import {
  listOpenValuations,
  listValuations,
  openFilterSchema,
  valuationFilterSchema,
  valuationListSchema,
} from "@/lib/server/accounting/valuation/list-valuations";
import { PUBLISHERS, publishSchema, publishValuation } from "@/lib/server/accounting/valuation/publish-valuation";

export const valuationRoutes: Route[] = [
  route("GET /valuations", {
    summary: "List every fund's net asset value check for one day",
    statesLeftOut: "fundIsSearch",
    roles: FUND_READERS,
    query: valuationFilterSchema,
    response: valuationListSchema.extend({ date: dateText }),
    handle: ({ actor, query }) => listValuations(actor, query),
  }),
  route("GET /valuations/open", {
    summary: "List the days that differ or that a side has yet to enter, oldest first",
    roles: FUND_READERS,
    query: openFilterSchema,
    response: valuationListSchema,
    handle: ({ actor, query }) => listOpenValuations(actor, query),
  }),
  route("POST /valuations", {
    summary: "Enter or correct one's own side's figures for many funds and days, all or none",
    roles: VALUERS,
    largeBody: true,
    body: valuationEntrySchema,
    response: entryOutcomeSchema,
    handle: ({ caller, body }) => enterValuations(caller, body),
  }),
  route("GET /funds/{code}/valuations/{date}", {
    summary: "Read one day's check: the figures, their graded differences and its history",
    roles: FUND_READERS,
    locate: findValuationDay,
    response: valuationDetailSchema,
    handle: ({ actor, params }) => getValuation(actor, params),
  }),
  route("POST /funds/{code}/valuations/{date}/publish", {
    summary: "Publish a disputed day on the manager's figure (signed as valuation.publish)",
    roles: PUBLISHERS,
    locate: findValuationDay,
    body: publishSchema,
    response: z.object({ status: z.literal("published") }),
    handle: ({ caller, params, body }) => publishValuation(caller, params, body),
  }),
];
