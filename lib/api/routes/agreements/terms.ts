import { z } from "zod";
import { decisionRoutes, proposeManyRoute, proposeRoute } from "@/lib/api/proposal-routes";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listTermsChanges, termsChangeSchema } from "@/lib/server/agreements/terms/list-changes";
import { listTermsVersions, termsVersionSchema } from "@/lib/server/agreements/terms/list-versions";
import { termsProposals } from "@/lib/server/agreements/terms/terms-proposals";
import { findFund } from "@/lib/server/platform/access/funds";

const outcome = termsChangeSchema.pick({ id: true, status: true });

export const termsRoutes: Route[] = [
  route("GET /funds/{code}/terms", {
    summary: "List a fund's versions of its terms and the changes proposed, newest first",
    roles: FUND_READERS,
    response: z.object({ versions: z.array(termsVersionSchema), changes: z.array(termsChangeSchema) }),
    async handle({ actor, params }) {
      const { id } = await findFund(actor, params.code);
      return { versions: await listTermsVersions(actor, id), changes: await listTermsChanges(actor, id) };
    },
  }),
  proposeRoute(termsProposals, "/funds/{code}/terms/changes", "Propose new terms to the other side", outcome),
  proposeManyRoute(termsProposals, "/terms-changes/batch", "new terms for many funds"),
  ...decisionRoutes(termsProposals, { noun: "a change of terms", effect: "which takes effect at once", outcome }),
];
