import { type Route, route } from "@/lib/api/route";
import { enteredSchema, holdingsEntrySchema, tradesEntrySchema } from "@/lib/domain/supervision/holdings/entry";
import { enterHoldings, holdingsEnteredSchema } from "@/lib/server/supervision/holdings/enter-holdings";
import { enterTrades } from "@/lib/server/supervision/holdings/enter-trades";
import { BOOKKEEPERS } from "@/lib/server/supervision/holdings/store-versions";

export const holdingsRoutes: Route[] = [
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
];
