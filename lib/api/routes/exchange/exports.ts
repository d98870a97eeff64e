import { z } from "zod";
import { exportRoute } from "@/lib/api/export-route";
import { fundInPath } from "@/lib/api/locate";
import type { Route } from "@/lib/api/route";
import { FUND_READERS as duties } from "@/lib/domain/platform/actor";
import { fundQuerySchema } from "@/lib/server/agreements/funds/list-funds";
import { listFilterSchema } from "@/lib/server/agreements/lists/list-entries";
import { noticeQuerySchema } from "@/lib/server/agreements/notices/list-notices";
import { entryFilterSchema } from "@/lib/server/cash/accounts/list-entries";
import { bookingFilterSchema } from "@/lib/server/cash/bookings/list-bookings";
import { fundTable, listTable, noticeTable } from "@/lib/server/exchange/exports/agreement-tables";
import { bookingTable, entryTable, positionTable } from "@/lib/server/exchange/exports/cash-tables";
import { instructionTable } from "@/lib/server/exchange/exports/instruction-table";
import { letterTable, paperTable } from "@/lib/server/exchange/exports/post-tables";
import { paperFilterSchema } from "@/lib/server/instructions/paper/list-papers";
import { instructionFilterSchema } from "@/lib/server/instructions/queries/filter";
import { letterFilterSchema } from "@/lib/server/supervision/letters/list-letters";

export const exportRoutes: Route[] = [
  exportRoute({
    path: "/exports/instructions",
    summary: "Export instructions, in columns that import again",
    duties,
    query: instructionFilterSchema.omit({ cursor: true, limit: true }),
    table: ({ actor, query, t }) => instructionTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/positions",
    summary: "Export every fund's accounts",
    duties,
    query: z.object({}),
    table: ({ actor, t }) => positionTable(actor, t),
  }),
  exportRoute({
    path: "/exports/funds/{code}/entries",
    summary: "Export an account's entries",
    duties,
    locate: fundInPath,
    query: entryFilterSchema.omit({ cursor: true, limit: true }),
    table: ({ actor, params, query, t }) => entryTable(actor, params.code, query, t),
  }),
  exportRoute({
    path: "/exports/bookings",
    summary: "Export bookings",
    duties,
    query: bookingFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => bookingTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/funds",
    summary: "Export funds",
    duties,
    query: fundQuerySchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => fundTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/notices",
    summary: "Export notices' numbers and dates",
    duties,
    query: noticeQuerySchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => noticeTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/lists",
    summary: "Export the payee book or an agreed list",
    duties,
    query: listFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => listTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/letters",
    summary: "Export letters' subjects and dates",
    duties,
    query: letterFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => letterTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/papers",
    summary: "Export the register of papers",
    duties,
    query: paperFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => paperTable(actor, query, t),
  }),
];
