import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { PARTIES } from "@/lib/domain/platform/actor";
import { listOf, pageOf } from "@/lib/domain/platform/paged";
import { uuidText } from "@/lib/domain/platform/text";
import { addWebhook, newWebhookSchema, webhookSecretSchema } from "@/lib/server/exchange/webhooks/add-webhook";
import {
  endWebhook,
  replayDeliveries,
  replaySchema,
  rotateSecret,
} from "@/lib/server/exchange/webhooks/change-webhook";
import {
  deliveryQuerySchema,
  deliveryViewSchema,
  listDeliveries,
} from "@/lib/server/exchange/webhooks/list-deliveries";
import { feedQuerySchema, feedSchema, readFeed } from "@/lib/server/exchange/webhooks/read-feed";
import { findWebhook, listWebhooks, WEBHOOK_ADMINS, webhookViewSchema } from "@/lib/server/exchange/webhooks/webhooks";

const onWebhook = {
  roles: WEBHOOK_ADMINS,
  locate: byId(findWebhook),
};

export const webhookRoutes: Route[] = [
  route("GET /funds/{code}/events", {
    summary: "Follow a fund's events from a cursor, oldest first and without gaps",
    roles: PARTIES,
    query: feedQuerySchema,
    response: feedSchema,
    handle: ({ actor, params, query }) => readFeed(actor, params.code, query),
  }),
  route("GET /webhooks", {
    summary: "List the organisation's webhooks",
    roles: WEBHOOK_ADMINS,
    response: listOf(webhookViewSchema),
    handle: async ({ actor }) => ({ items: await listWebhooks(actor) }),
  }),
  route("POST /webhooks", {
    summary: "Have events sent to an address from now on",
    roles: WEBHOOK_ADMINS,
    body: newWebhookSchema,
    status: 201,
    response: webhookSecretSchema,
    handle: ({ caller, body }) => addWebhook(caller, body),
  }),
  route("GET /webhooks/{id}/deliveries", {
    ...onWebhook,
    summary: "List a webhook's deliveries with every try, newest first",
    query: deliveryQuerySchema,
    response: pageOf(deliveryViewSchema),
    handle: ({ actor, params, query }) => listDeliveries(actor, params.id, query),
  }),
  route("POST /webhooks/{id}/replay", {
    ...onWebhook,
    summary: "Send one delivery again, or all that have not arrived",
    body: replaySchema,
    response: z.object({ queued: z.int() }),
    handle: ({ caller, params, body }) => replayDeliveries(caller, params.id, body),
  }),
  route("POST /webhooks/{id}/rotate", {
    ...onWebhook,
    summary: "Give a webhook a new secret; the former signs as well for a day",
    response: webhookSecretSchema,
    handle: ({ caller, params }) => rotateSecret(caller, params.id),
  }),
  route("POST /webhooks/{id}/end", {
    ...onWebhook,
    summary: "Stop sending to a webhook; its delivery log stays",
    response: z.object({ id: uuidText }),
    handle: ({ caller, params }) => endWebhook(caller, params.id),
  }),
];
