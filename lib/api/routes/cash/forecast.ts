import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { EXPECTED_STATUSES, expectedDraftSchema, PLANNERS } from "@/lib/domain/cash/expected";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import {
  cancelExpected,
  chaseExpected,
  enterExpected,
  findExpected,
  remarkSchema,
  settleExpected,
  settleExpectedSchema,
} from "@/lib/server/cash/forecast/change-expected";
import {
  FORECAST_READERS,
  forecastListSchema,
  getForecast,
  listOutlooks,
  outlookListSchema,
} from "@/lib/server/cash/forecast/get-forecast";
import { expectedFilterSchema, expectedListSchema, listExpected } from "@/lib/server/cash/forecast/list-expected";

const outcome = z.object({ id: z.string(), status: z.enum(EXPECTED_STATUSES) });
const onItem = {
  roles: PLANNERS,
  locate: byId(findExpected),
  response: outcome,
} as const;

export const forecastRoutes: Route[] = [
  route("GET /forecasts", {
    summary: "List every account's outlook for five working days, those that run short first",
    roles: FORECAST_READERS,
    response: outlookListSchema,
    handle: ({ actor }) => listOutlooks(actor),
  }),
  route("GET /funds/{code}/forecast", {
    summary: "Forecast a fund's cash for today and five working days on",
    roles: FORECAST_READERS,
    response: forecastListSchema,
    handle: ({ actor, params }) => getForecast(actor, params.code),
  }),
  route("GET /funds/{code}/expected-items", {
    summary: "List a fund's expected receipts and debits",
    roles: FUND_READERS,
    query: expectedFilterSchema,
    response: expectedListSchema,
    handle: ({ actor, params, query }) => listExpected(actor, params.code, query),
  }),
  route("POST /funds/{code}/expected-items", {
    summary: "Enter an expected receipt or debit",
    roles: PLANNERS,
    body: expectedDraftSchema,
    status: 201,
    response: outcome,
    handle: ({ caller, params, body }) => enterExpected(caller, params.code, body),
  }),
  route("POST /expected-items/{id}/chase", {
    ...onItem,
    summary: "Record that a receipt was chased, and the answer",
    body: remarkSchema,
    handle: ({ caller, params, body }) => chaseExpected(caller, params.id, body),
  }),
  route("POST /expected-items/{id}/settle", {
    ...onItem,
    summary: "Name the entry that an expected item became",
    body: settleExpectedSchema,
    handle: ({ caller, params, body }) => settleExpected(caller, params.id, body),
  }),
  route("POST /expected-items/{id}/cancel", {
    ...onItem,
    summary: "Cancel an expected item that a person entered",
    body: remarkSchema,
    handle: ({ caller, params, body }) => cancelExpected(caller, params.id, body),
  }),
];
