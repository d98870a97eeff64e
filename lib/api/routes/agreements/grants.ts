import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { auditGrantsSchema, grantAudits, GRANTORS, revokeGrant } from "@/lib/server/agreements/grants/grant-audit";
import { findGrant, grantPageSchema, grantQuerySchema, listGrants } from "@/lib/server/agreements/grants/list-grants";

export const grantRoutes: Route[] = [
  route("GET /audit-grants", {
    summary: "List the grants on one's funds, or to one's audit firm, newest first",
    roles: FUND_READERS,
    query: grantQuerySchema,
    response: grantPageSchema,
    handle: ({ actor, query }) => listGrants(actor, query),
  }),
  route("POST /audit-grants", {
    summary: "Open funds' records for a period to an audit firm; a date left out is an open end",
    roles: GRANTORS,
    body: auditGrantsSchema,
    status: 201,
    response: z.object({ ids: z.array(z.string()) }),
    handle: ({ caller, body }) => grantAudits(caller, body),
  }),
  route("POST /audit-grants/{id}/revoke", {
    summary: "Revoke a grant that one's own side gave",
    roles: GRANTORS,
    response: z.object({ id: z.string() }),
    locate: byId(findGrant),
    handle: ({ caller, params }) => revokeGrant(caller, params.id),
  }),
];
