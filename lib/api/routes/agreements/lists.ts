import { z } from "zod";
import { decisionRoutes, proposeManyRoute, proposeRoute } from "@/lib/api/proposal-routes";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { PROPOSAL_STATUSES } from "@/lib/domain/platform/proposal";
import { changeFilterSchema, changePageSchema, listChanges } from "@/lib/server/agreements/lists/list-changes";
import { entryPageSchema, listEntries, listFilterSchema } from "@/lib/server/agreements/lists/list-entries";
import { listProposals } from "@/lib/server/agreements/lists/list-proposals";
import { offerFilterSchema, offerPayees, offerSchema } from "@/lib/server/agreements/lists/offer-payees";

const outcome = z.object({
  id: z.string(),
  status: z.enum(PROPOSAL_STATUSES),
  effectiveAt: z.string().optional().describe("Once confirmed"),
});

export const listRoutes: Route[] = [
  route("GET /list-entries", {
    summary: "Read the saved payees or one kind of list, as it stands or stood on a day",
    roles: FUND_READERS,
    query: listFilterSchema,
    response: entryPageSchema,
    handle: ({ actor, query }) => listEntries(actor, query),
  }),
  route("GET /funds/{code}/payees", {
    summary: "Get the approved payees, and the notified account, for a new instruction",
    roles: ["manager"],
    query: offerFilterSchema,
    response: offerSchema,
    handle: ({ actor, params, query }) => offerPayees(actor, params.code, query),
  }),
  route("GET /list-changes", {
    summary: "List changes to the saved payees and to funds' lists, newest first",
    roles: FUND_READERS,
    query: changeFilterSchema,
    response: changePageSchema,
    handle: ({ actor, query }) => listChanges(actor, query),
  }),
  proposeRoute(
    listProposals,
    "/list-changes",
    "Propose additions to, or removals from, the saved payees or a fund's list",
    outcome,
  ),
  proposeManyRoute(listProposals, "/list-changes/batch", "changes to many funds' lists"),
  ...decisionRoutes(listProposals, {
    noun: "a change to a list",
    effect: "as a colleague for the saved payees and as the custodian for a fund's list",
    outcome,
  }),
];
