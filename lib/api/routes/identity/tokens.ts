import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { pageOf } from "@/lib/domain/platform/paged";
import { momentText, uuidText } from "@/lib/domain/platform/text";
import { expiringTokenSchema, issueToken } from "@/lib/server/identity/tokens/issue-token";
import { findToken, listTokens, tokenQuerySchema, tokenViewSchema } from "@/lib/server/identity/tokens/list-tokens";
import { revokeToken } from "@/lib/server/identity/tokens/revoke-token";

export const tokenRoutes: Route[] = [
  route("GET /me/tokens", {
    summary: "List your own API tokens, newest first",
    roles: "anyone",
    query: tokenQuerySchema,
    response: pageOf(tokenViewSchema),
    handle: ({ actor, query }) => listTokens(actor, "own", query),
  }),
  route("POST /me/tokens", {
    summary: "Make yourself an API token, which only this answer shows",
    roles: "anyone",
    // Or a leaked token could outlive its own revocation.
    screenOnly: true,
    body: expiringTokenSchema,
    status: 201,
    response: z.object({ id: uuidText, token: z.string(), expiresAt: momentText }),
    handle: ({ caller, body }) => issueToken(caller, body),
  }),
  route("GET /tokens", {
    summary: "List the API tokens of everyone in your organisation, newest first",
    roles: ["admin"],
    query: tokenQuerySchema,
    response: pageOf(tokenViewSchema),
    handle: ({ actor, query }) => listTokens(actor, "organisation", query),
  }),
  route("POST /tokens/{id}/revoke", {
    summary: "Revoke your own token or, as an admin, a colleague's",
    roles: "anyone",
    locate: byId(findToken),
    response: tokenViewSchema,
    handle: ({ caller, params }) => revokeToken(caller, params.id),
  }),
];
