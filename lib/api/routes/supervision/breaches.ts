import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { CUSTODY_STAFF, FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import {
  actedSchema,
  closeBreaches,
  closingSchema,
  decideBreaches,
  decisionSchema,
} from "@/lib/server/supervision/breaches/act-on-breaches";
import { findBreach } from "@/lib/server/supervision/breaches/breach-access";
import {
  breachDetailSchema,
  breachHistorySchema,
  breachReportFilterSchema,
  getBreach,
  reportBreaches,
} from "@/lib/server/supervision/breaches/breach-history";
import { breachViewSchema } from "@/lib/server/supervision/breaches/breach-views";
import {
  breachLetterQuerySchema,
  breachLetterSchema,
  draftBreachLetter,
} from "@/lib/server/supervision/breaches/draft-letter";
import { breachFilterSchema, listBreaches } from "@/lib/server/supervision/breaches/list-breaches";

const byOffset = { nextCursor: z.int().nullable() };

export const breachRoutes: Route[] = [
  route("GET /breaches", {
    summary: "List breaches of investment limits, the most urgent first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: breachFilterSchema,
    response: pageOf(breachViewSchema).extend(byOffset),
    handle: ({ actor, query }) => listBreaches(actor, query),
  }),
  route("GET /breach-report", {
    summary: "List the breaches that were open in a period, each with its steps",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: breachReportFilterSchema,
    response: pageOf(breachHistorySchema).extend(byOffset),
    handle: ({ actor, query }) => reportBreaches(actor, query),
  }),
  route("POST /breaches/decide", {
    summary: "Decide whether breaches are active or passive: all of them, or none",
    roles: CUSTODY_STAFF,
    body: decisionSchema,
    response: actedSchema,
    handle: ({ caller, body }) => decideBreaches(caller, body),
  }),
  route("POST /breaches/close", {
    summary: "Close breaches that no valuation table can end: all of them, or none",
    roles: ["approver"],
    body: closingSchema,
    response: actedSchema,
    handle: ({ caller, body }) => closeBreaches(caller, body),
  }),
  route("GET /breaches/{id}", {
    summary: "Read a breach with its figures day by day, and its steps",
    roles: FUND_READERS,
    locate: byId(findBreach),
    response: breachDetailSchema,
    handle: ({ actor, params }) => getBreach(actor, params.id),
  }),
  route("GET /funds/{code}/breach-letter", {
    summary: "Draft the letter that gives notice of a fund's breaches",
    roles: CUSTODY_STAFF,
    query: breachLetterQuerySchema,
    response: breachLetterSchema,
    handle: ({ actor, params, query, locale }) => draftBreachLetter(actor, params.code, query, locale),
  }),
];
