import { byId } from "@/lib/api/locate";
import { decisionRoutes, proposeRoute } from "@/lib/api/proposal-routes";
import { type Route, route } from "@/lib/api/route";
import { planDraftSchema } from "@/lib/domain/accounting/settlement/dividend";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { dividendProposals } from "@/lib/server/accounting/dividends/dividend-proposals";
import {
  getPlan,
  listPlans,
  planOutcomeSchema,
  planPreviewSchema,
  planViewSchema,
} from "@/lib/server/accounting/dividends/list-plans";
import { previewPlan } from "@/lib/server/accounting/dividends/vet-plan";
import { findPlan } from "@/lib/server/accounting/settlement/access";
import { datedFilterSchema } from "@/lib/server/accounting/settlement/list-settlements";

export const dividendRoutes: Route[] = [
  route("POST /dividends/preview", {
    summary: "Check a dividend plan and get its sums and the content to sign; stores nothing",
    roles: ["maker"],
    guardsItself: true,
    body: planDraftSchema,
    response: planPreviewSchema,
    handle: ({ actor, body }) => previewPlan(actor, body),
  }),
  route("GET /dividends", {
    summary: "List dividend plans, the latest payment date first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: datedFilterSchema,
    response: pageOf(planViewSchema),
    handle: ({ actor, query }) => listPlans(actor, query),
  }),
  route("GET /dividends/{id}", {
    summary: "Read a dividend plan with its sums and checks",
    roles: FUND_READERS,
    locate: byId(findPlan),
    response: planViewSchema,
    handle: ({ actor, params }) => getPlan(actor, params.id),
  }),
  proposeRoute(dividendProposals, "/dividends", "Propose a dividend plan", planOutcomeSchema),
  ...decisionRoutes(dividendProposals, {
    noun: "a dividend plan",
    effect: "which drafts its cash part",
    outcome: planOutcomeSchema,
  }),
];
