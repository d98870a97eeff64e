import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { wordResults } from "@/lib/api/problem";
import { decisionRoutes } from "@/lib/api/proposal-routes";
import { type Route, route } from "@/lib/api/route";
import { batchOf } from "@/lib/api/routes/platform/answers";
import { BALANCE } from "@/lib/domain/cash/balance-confirmation";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { PROPOSAL_STATUSES } from "@/lib/domain/platform/proposal";
import {
  askBalances,
  askBalancesSchema,
  askedBalanceSchema,
} from "@/lib/server/cash/balance-confirmations/ask-balances";
import { findBalance } from "@/lib/server/cash/balance-confirmations/balance-access";
import { balanceProposals } from "@/lib/server/cash/balance-confirmations/balance-proposals";
import {
  balanceQuerySchema,
  balanceViewSchema,
  getBalance,
  listBalances,
} from "@/lib/server/cash/balance-confirmations/list-balances";

const outcome = z.object({ id: z.string(), number: z.string(), status: z.enum(PROPOSAL_STATUSES) });

export const balanceRoutes: Route[] = [
  route("POST /balance-confirmations", {
    summary:
      "Ask the custodians to confirm some funds' balances at the end of a day; a refused fund leaves the rest asked",
    roles: BALANCE.proposers,
    body: askBalancesSchema,
    response: batchOf(askedBalanceSchema.shape),
    handle: async ({ caller, body, locale }) => wordResults(locale, await askBalances(caller, body)),
  }),
  route("GET /balance-confirmations", {
    summary: "List balance confirmations, the latest day first",
    roles: FUND_READERS,
    query: balanceQuerySchema,
    response: pageOf(balanceViewSchema).extend({ nextCursor: z.int().nullable() }),
    handle: ({ actor, query }) => listBalances(actor, query),
  }),
  route("GET /balance-confirmations/{id}", {
    summary: "Get a balance confirmation, and whether it still holds",
    roles: FUND_READERS,
    locate: byId(findBalance),
    response: balanceViewSchema,
    handle: ({ actor, params }) => getBalance(actor, params.id),
  }),
  ...decisionRoutes(balanceProposals, { noun: "a balance confirmation", effect: "which issues it", outcome }),
];
