import { type Route, route } from "@/lib/api/route";
import { planDraftSchema } from "@/lib/domain/accounting/settlement/dividend";
import { type Actor, FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { reasonSchema, signedSchema } from "@/lib/domain/platform/text";
import { confirmPlan, dropPlan, PLAN_ROLES } from "@/lib/server/accounting/dividends/decide-plan";
import {
  getPlan,
  listPlans,
  planOutcomeSchema,
  planPreviewSchema,
  planViewSchema,
} from "@/lib/server/accounting/dividends/list-plans";
import { previewPlan, proposePlan } from "@/lib/server/accounting/dividends/propose-plan";
import { findPlan } from "@/lib/server/accounting/settlement/access";
import { datedFilterSchema } from "@/lib/server/accounting/settlement/list-settlements";

const plan = (actor: Actor, { id }: { id: string }): Promise<unknown> => findPlan(actor, id);
const DROPS = {
  decline: "Decline a dividend plan, with a reason",
  withdraw: "Withdraw a dividend plan before it is decided",
};

export const dividendRoutes: Route[] = [
  route({
    method: "POST",
    path: "/dividends/preview",
    summary: "Check a dividend plan and get its sums and the content to sign; stores nothing",
    roles: ["maker"],
    guardsItself: true,
    body: planDraftSchema,
    response: planPreviewSchema,
    handle: ({ actor, body }) => previewPlan(actor, body),
  }),
  route({
    method: "POST",
    path: "/dividends",
    summary: "Propose a dividend plan (signed as dividend.propose)",
    roles: ["maker"],
    guardsItself: true,
    body: planDraftSchema,
    status: 201,
    response: planOutcomeSchema,
    handle: ({ caller, body }) => proposePlan(caller, body),
  }),
  route({
    method: "GET",
    path: "/dividends",
    summary: "List dividend plans, the latest payment date first",
    roles: FUND_READERS,
    query: datedFilterSchema,
    response: pageOf(planViewSchema),
    handle: ({ actor, query }) => listPlans(actor, query),
  }),
  route({
    method: "GET",
    path: "/dividends/{id}",
    summary: "Read a dividend plan with its sums and checks",
    roles: FUND_READERS,
    locate: plan,
    response: planViewSchema,
    handle: ({ actor, params }) => getPlan(actor, params.id),
  }),
  route({
    method: "POST",
    path: "/dividends/{id}/confirm",
    summary: "Confirm a dividend plan, which drafts its cash part (signed as dividend.confirm)",
    roles: PLAN_ROLES.confirm,
    locate: plan,
    body: signedSchema,
    response: planOutcomeSchema,
    handle: ({ caller, params, body }) => confirmPlan(caller, params.id, body),
  }),
  ...(["decline", "withdraw"] as const).map((action) =>
    route({
      method: "POST",
      path: `/dividends/{id}/${action}`,
      summary: DROPS[action],
      roles: PLAN_ROLES[action],
      locate: plan,
      body: reasonSchema,
      response: planOutcomeSchema,
      handle: ({ caller, params, body }) => dropPlan(caller, params.id, action, body),
    }),
  ),
];
