import { decisionRoutes, proposeRoute } from "@/lib/api/proposal-routes";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { findFundInAnyStatus, fundOutcomeSchema } from "@/lib/server/agreements/funds/fund";
import { fundProposals } from "@/lib/server/agreements/funds/fund-proposals";
import { getFund } from "@/lib/server/agreements/funds/get-fund";
import { fundQuerySchema, listFunds } from "@/lib/server/agreements/funds/list-funds";
import { withStandings } from "@/lib/server/agreements/notices/standings";
import { fundAnswer, listedFundAnswer } from "./answers";

export const fundRoutes: Route[] = [
  route("GET /funds", {
    summary: "List funds, each with its notice in force and the next",
    roles: FUND_READERS,
    query: fundQuerySchema,
    response: pageOf(listedFundAnswer),
    async handle({ actor, query }) {
      const { items, nextCursor } = await listFunds(actor, query);
      return { items: await withStandings(actor, items), nextCursor };
    },
  }),
  route("GET /funds/{code}", {
    summary: "Read a fund and its terms",
    roles: FUND_READERS,
    locate: (actor, { code }) => findFundInAnyStatus(actor, code),
    response: fundAnswer,
    handle: ({ actor, params }) => getFund(actor, params.code),
  }),
  proposeRoute(fundProposals, "/funds", "Propose a fund with its terms and accounts", fundOutcomeSchema),
  ...decisionRoutes(fundProposals, { noun: "a proposed fund", effect: "which opens it", outcome: fundOutcomeSchema }),
];
