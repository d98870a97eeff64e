import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { newKeySchema } from "@/lib/domain/identity/schemas";
import { keyViewSchema, revocationSchema } from "@/lib/domain/identity/views";
import { listOf } from "@/lib/domain/platform/paged";
import { reasonSchema } from "@/lib/domain/platform/text";
import { findKeyToReport } from "@/lib/server/identity/keys/key-access";
import { listOwnKeys } from "@/lib/server/identity/keys/list-keys";
import { registerKey } from "@/lib/server/identity/keys/register-key";
import { reportStolenKey } from "@/lib/server/identity/keys/report-stolen-key";

export const keyRoutes: Route[] = [
  route("GET /me/keys", {
    summary: "List your signing keys, past and present",
    roles: "anyone",
    response: listOf(keyViewSchema),
    handle: async ({ actor }) => ({ items: await listOwnKeys(actor) }),
  }),
  route("POST /me/keys", {
    summary: "Offer a key made in your browser, for the roster to admit",
    roles: "anyone",
    screenOnly: true,
    body: newKeySchema,
    status: 201,
    response: keyViewSchema.pick({ id: true, fingerprint: true, status: true }),
    handle: ({ caller, body }) => registerKey(caller, body),
  }),
  route("POST /keys/{id}/report-stolen", {
    summary: "Stop your own key or, as an admin, a colleague's, and hold what it signed",
    roles: "anyone",
    locate: byId(findKeyToReport),
    body: reasonSchema,
    response: revocationSchema,
    handle: ({ caller, params, body }) => reportStolenKey(caller, params.id, body),
  }),
];
