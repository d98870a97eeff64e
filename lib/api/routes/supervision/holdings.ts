import { z } from "zod";
import { exportRoute } from "@/lib/api/export-route";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import {
  enteredSchema,
  holdingsEntrySchema,
  noTradesSchema,
  tradesEntrySchema,
} from "@/lib/domain/supervision/holdings/entry";
import { TRADE_FIELDS } from "@/lib/domain/supervision/holdings/trade-words";
import { findValuationDay } from "@/lib/server/accounting/valuation/get-valuation";
import { enterHoldings, holdingsEnteredSchema } from "@/lib/server/supervision/holdings/enter-holdings";
import { enterNoTrades, enterTrades } from "@/lib/server/supervision/holdings/enter-trades";
import { getHoldings, holdingsDetailSchema, holdingsQuerySchema } from "@/lib/server/supervision/holdings/get-holdings";
import {
  holdingsFilterSchema,
  holdingsListSchema,
  listHoldings,
} from "@/lib/server/supervision/holdings/list-holdings";
import { BOOKKEEPERS } from "@/lib/server/supervision/holdings/store-versions";

export const holdingsRoutes: Route[] = [
  route("GET /holdings", {
    summary: "List which funds have a valuation table and trades for one day",
    statesLeftOut: "fundIsSearch",
    roles: FUND_READERS,
    query: holdingsFilterSchema,
    response: holdingsListSchema,
    handle: ({ actor, query }) => listHoldings(actor, query),
  }),
  route("GET /funds/{code}/holdings/{date}", {
    summary: "Read one's own side's valuation table and trades for a day, in any version",
    roles: FUND_READERS,
    locate: findValuationDay,
    query: holdingsQuerySchema,
    response: holdingsDetailSchema,
    handle: ({ actor, params, query }) => getHoldings(actor, params, query),
  }),
  route("POST /holdings", {
    summary: "Enter or correct one's own side's valuation tables for many funds and days, all or none",
    roles: BOOKKEEPERS,
    largeBody: true,
    body: holdingsEntrySchema,
    response: holdingsEnteredSchema,
    handle: ({ caller, body }) => enterHoldings(caller, body),
  }),
  route("POST /trades", {
    summary: "Enter or correct one's own side's trades for many funds and days, all or none",
    roles: BOOKKEEPERS,
    largeBody: true,
    body: tradesEntrySchema,
    response: enteredSchema,
    handle: ({ caller, body }) => enterTrades(caller, body),
  }),
  route("POST /trades/none", {
    summary: "Say that funds did not trade on a day, all or none. A fund that has trades is refused",
    roles: BOOKKEEPERS,
    body: noTradesSchema,
    response: enteredSchema,
    handle: ({ caller, body }) => enterNoTrades(caller, body),
  }),
  exportRoute("GET /imports/trades/template", {
    summary: "An empty table of trades, to fill in and import",
    states: "nothing",
    roles: BOOKKEEPERS,
    query: z.object({}),
    table: ({ t }) => ({
      title: t("holdings.trades.template"),
      columns: TRADE_FIELDS.map((field) => ({
        header: t(`holdings.columns.${field}`),
        kind: field === "value" ? ("number" as const) : undefined,
        width: 16,
        value: () => null,
      })),
      pages: [],
    }),
  }),
];
