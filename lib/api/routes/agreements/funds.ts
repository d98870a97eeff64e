import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { CLOSED_BY, closeFund, closeProposalSchema } from "@/lib/server/agreements/funds/close-fund";
import { confirmFund, confirmFundSchema } from "@/lib/server/agreements/funds/confirm-fund";
import { findFundInAnyStatus, fundOutcomeSchema } from "@/lib/server/agreements/funds/fund";
import { getFund } from "@/lib/server/agreements/funds/get-fund";
import { fundQuerySchema, listFunds } from "@/lib/server/agreements/funds/list-funds";
import { proposeFund, proposeFundSchema } from "@/lib/server/agreements/funds/propose-fund";
import { withStandings } from "@/lib/server/agreements/notices/standings";
import { fundAnswer, listedFundAnswer } from "./answers";

export const fundRoutes: Route[] = [
  route({
    method: "GET",
    path: "/funds",
    summary: "List funds, each with its notice in force and the next",
    roles: FUND_READERS,
    query: fundQuerySchema,
    response: pageOf(listedFundAnswer),
    async handle({ actor, query }) {
      const { items, nextCursor } = await listFunds(actor, query);
      return { items: await withStandings(actor, items), nextCursor };
    },
  }),
  route({
    method: "POST",
    path: "/funds",
    summary: "Propose a fund with its terms and accounts (signed as fund.propose)",
    roles: ["custodianAdmin"],
    body: proposeFundSchema,
    status: 201,
    response: fundOutcomeSchema,
    handle: ({ caller, body }) => proposeFund(caller, body),
  }),
  route({
    method: "GET",
    path: "/funds/{code}",
    summary: "Read a fund and its terms",
    roles: FUND_READERS,
    locate: (actor, { code }) => findFundInAnyStatus(actor, code),
    response: fundAnswer,
    handle: ({ actor, params }) => getFund(actor, params.code),
  }),
  route({
    method: "POST",
    path: "/funds/{code}/confirm",
    summary: "Confirm a proposed fund, which opens it (signed as fund.confirm)",
    roles: ["managerAdmin"],
    body: confirmFundSchema,
    response: fundOutcomeSchema,
    locate: (actor, { code }) => findFundInAnyStatus(actor, code),
    handle: ({ caller, params, body }) => confirmFund(caller, params.code, body),
  }),
  ...(["decline", "withdraw"] as const).map((way) =>
    route({
      method: "POST",
      path: `/funds/{code}/${way}`,
      summary: `End a proposed fund with a reason, which frees its code (signed as fund.${way})`,
      roles: [CLOSED_BY[way]],
      body: closeProposalSchema,
      response: fundOutcomeSchema,
      locate: (actor, { code }) => findFundInAnyStatus(actor, code),
      handle: ({ caller, params, body }) => closeFund(caller, params.code, way, body),
    }),
  ),
];
