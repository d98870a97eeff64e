import { z } from "zod";
import { wordResults } from "@/lib/api/problem";
import { decisionRoutes, proposeRoute } from "@/lib/api/proposal-routes";
import { route, type Route } from "@/lib/api/route";
import { PARTIES } from "@/lib/domain/platform/actor";
import { listOf } from "@/lib/domain/platform/paged";
import { DECISIONS, OUTGOING, PROPOSAL_STATUSES } from "@/lib/domain/platform/proposal";
import { decideMany, decideManySchema } from "@/lib/server/platform/proposals/decide";
import { listPendingProposals, pendingProposalSchema } from "@/lib/server/platform/proposals/list-pending";
import { listOutgoing, outgoingProposals, outgoingSchema } from "@/lib/server/platform/proposals/outgoing";
import {
  getSecondAdminRule,
  requireSecondAdmin,
  secondAdminRuleSchema,
  secondAdminWaiver,
} from "@/lib/server/platform/proposals/second-admin-rule";
import { batchOf } from "./answers";

const VERBS = { confirm: "Confirm", decline: "Decline", withdraw: "Withdraw" };
const roles = OUTGOING.proposers;
const outcome = z.object({ id: z.string(), status: z.enum(PROPOSAL_STATUSES) });

export const proposalRoutes: Route[] = [
  route("GET /proposals", {
    summary: "List the pending proposals of every kind that you can confirm, decline or withdraw",
    roles: PARTIES,
    response: listOf(pendingProposalSchema),
    handle: async ({ actor }) => ({ items: await listPendingProposals(actor) }),
  }),
  ...DECISIONS.map((decision) =>
    route(`POST /proposals/${decision}`, {
      summary: `${VERBS[decision]} many proposals in order, each as by its own route; a refused one leaves the rest done`,
      roles: "anyone",
      body: decideManySchema,
      response: batchOf({ status: z.string() }),
      handle: async ({ caller, body, locale }) => wordResults(locale, await decideMany(caller, decision, body)),
    }),
  ),
  route("GET /outgoing", {
    summary: "List what your organisation has lately held for a second admin",
    roles,
    response: listOf(outgoingSchema),
    handle: async ({ actor }) => ({ items: await listOutgoing(actor) }),
  }),
  ...decisionRoutes(outgoingProposals, { noun: "what another admin has signed", effect: "which sends it", outcome }),
  route("GET /security/second-admin", {
    summary: "Read whether a second admin signs your organisation's notices, terms and new funds",
    roles,
    response: secondAdminRuleSchema,
    handle: ({ actor }) => getSecondAdminRule(actor),
  }),
  route("POST /security/second-admin/require", {
    summary: "Require a second admin's signature from now on",
    roles,
    response: secondAdminRuleSchema,
    handle: ({ caller }) => requireSecondAdmin(caller),
  }),
  proposeRoute(
    secondAdminWaiver,
    "/security/second-admin/waive",
    "Ask a second admin to agree to stop requiring one",
    outcome,
  ),
];
