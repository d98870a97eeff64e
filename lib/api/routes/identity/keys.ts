import { type Route, route } from "@/lib/api/route";
import { newKeySchema } from "@/lib/domain/identity/schemas";
import { callBackSchema, keyViewSchema, revocationSchema } from "@/lib/domain/identity/views";
import { listOf } from "@/lib/domain/platform/paged";
import { reasonSchema } from "@/lib/domain/platform/text";
import { confirmKey, confirmKeySchema, KEY_CONFIRMERS } from "@/lib/server/agreements/notices/confirm-key";
import { listCallBacks } from "@/lib/server/agreements/notices/list-call-backs";
import { findKeyToConfirm, findKeyToReport } from "@/lib/server/identity/keys/key-access";
import { listOwnKeys } from "@/lib/server/identity/keys/list-keys";
import { registerKey } from "@/lib/server/identity/keys/register-key";
import { reportStolenKey } from "@/lib/server/identity/keys/report-stolen-key";

export const keyRoutes: Route[] = [
  route({
    method: "GET",
    path: "/me/keys",
    summary: "List your signing keys, past and present",
    duties: "anyone",
    response: listOf(keyViewSchema),
    handle: async ({ actor }) => ({ items: await listOwnKeys(actor) }),
  }),
  route({
    method: "POST",
    path: "/me/keys",
    summary: "Offer a key made in your browser, for the roster to admit",
    duties: "anyone",
    screenOnly: true,
    body: newKeySchema,
    status: 201,
    response: keyViewSchema.pick({ id: true, fingerprint: true, status: true }),
    handle: ({ caller, body }) => registerKey(caller, body),
  }),
  route({
    method: "POST",
    path: "/keys/{id}/report-stolen",
    summary: "Stop your own key or, as an admin, a colleague's, and hold what it signed",
    duties: "anyone",
    locate: (actor, { id }) => findKeyToReport(actor, id),
    body: reasonSchema,
    response: revocationSchema,
    handle: ({ caller, params, body }) => reportStolenKey(caller, params.id, body),
  }),
  route({
    method: "GET",
    path: "/key-call-backs",
    summary: "List the new keys that await a custodian's call-back",
    duties: [...KEY_CONFIRMERS, "managerAdmin"],
    response: listOf(callBackSchema),
    handle: async ({ actor }) => ({ items: await listCallBacks(actor) }),
  }),
  route({
    method: "POST",
    path: "/keys/{id}/confirm",
    summary: "Accept a manager's person's new key after a call-back (signed as key.confirm)",
    duties: KEY_CONFIRMERS,
    locate: (actor, { id }) => findKeyToConfirm(actor, id),
    body: confirmKeySchema,
    response: keyViewSchema.pick({ id: true }),
    handle: ({ caller, params, body }) => confirmKey(caller, params.id, body),
  }),
];
