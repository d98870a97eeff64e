import { z } from "zod";
import { fundInPath } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { closeProposalSchema } from "@/lib/server/agreements/funds/close-fund";
import { confirmFundSchema } from "@/lib/server/agreements/funds/confirm-fund";
import { changeOutcomeSchema, findTermsChange, TERMS_ADMINS } from "@/lib/server/agreements/terms/change-access";
import { decideTerms } from "@/lib/server/agreements/terms/decide-terms";
import { listTermsChanges, termsChangeSchema } from "@/lib/server/agreements/terms/list-changes";
import { listTermsVersions, termsVersionSchema } from "@/lib/server/agreements/terms/list-versions";
import { proposeTerms, proposeTermsSchema } from "@/lib/server/agreements/terms/propose-terms";
import { findFund } from "@/lib/server/platform/access/funds";

const DECISIONS = [
  ["confirm", "Confirm the other side's change of terms, which takes effect at once", confirmFundSchema],
  ["decline", "Decline the other side's change of terms", closeProposalSchema],
  ["withdraw", "Withdraw one's own side's change of terms", closeProposalSchema],
] as const;

export const termsRoutes: Route[] = [
  route({
    method: "GET",
    path: "/funds/{code}/terms",
    summary: "List a fund's versions of its terms and the changes proposed, newest first",
    roles: FUND_READERS,
    response: z.object({ versions: z.array(termsVersionSchema), changes: z.array(termsChangeSchema) }),
    locate: fundInPath,
    async handle({ actor, params }) {
      const { id } = await findFund(actor, params.code);
      return { versions: await listTermsVersions(actor, id), changes: await listTermsChanges(actor, id) };
    },
  }),
  route({
    method: "POST",
    path: "/funds/{code}/terms/changes",
    summary: "Propose new terms to the other side (signed as terms.propose)",
    roles: TERMS_ADMINS,
    body: proposeTermsSchema,
    status: 201,
    response: changeOutcomeSchema,
    locate: fundInPath,
    handle: ({ caller, params, body }) => proposeTerms(caller, params.code, body),
  }),
  ...DECISIONS.map(([decision, summary, body]) =>
    route({
      method: "POST",
      path: `/funds/{code}/terms/changes/{id}/${decision}`,
      summary: `${summary} (signed as terms.${decision})`,
      roles: TERMS_ADMINS,
      body,
      response: changeOutcomeSchema,
      locate: (actor, { code, id }) => findTermsChange(actor, code, id),
      handle: ({ caller, params, body: input }) => decideTerms(caller, params, decision, input),
    }),
  ),
];
