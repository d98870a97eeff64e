import { exportRoute } from "@/lib/api/export-route";
import type { Route } from "@/lib/api/route";
import { reportInPath } from "@/lib/api/routes/audit/workbench";
import { FUND_READERS as roles } from "@/lib/domain/platform/actor";
import { wordsIn } from "@/lib/i18n/words";
import { fundQuerySchema } from "@/lib/server/agreements/funds/list-funds";
import { listFilterSchema } from "@/lib/server/agreements/lists/list-entries";
import { noticeQuerySchema } from "@/lib/server/agreements/notices/list-notices";
import { sampleQuerySchema } from "@/lib/server/audit/workbench/draw-sample";
import { cashPeriodQuerySchema } from "@/lib/server/audit/workbench/get-cash-period";
import { powersQuerySchema } from "@/lib/server/audit/workbench/get-powers";
import { accessFilterSchema } from "@/lib/server/audit/workbench/list-accesses";
import { spellsQuerySchema } from "@/lib/server/audit/workbench/list-power-spells";
import { reportFilterSchema } from "@/lib/server/audit/workbench/report";
import { positionQuerySchema } from "@/lib/server/cash/accounts/list-accounts";
import { entryFilterSchema } from "@/lib/server/cash/accounts/list-entries";
import { bookingFilterSchema } from "@/lib/server/cash/bookings/list-bookings";
import { fundTable, listTable, noticeTable } from "@/lib/server/exchange/exports/agreement-tables";
import {
  accessTable,
  cashPeriodTable,
  powersTable,
  reportTable,
  sampleTable,
  spellTable,
} from "@/lib/server/exchange/exports/audit-tables";
import { bookingTable, entryTable, positionTable } from "@/lib/server/exchange/exports/cash-tables";
import { depositTable } from "@/lib/server/exchange/exports/deposit-table";
import { instructionTable } from "@/lib/server/exchange/exports/instruction-table";
import { breachStepTable, breachTable } from "@/lib/server/exchange/exports/breach-tables";
import { letterTable, paperTable } from "@/lib/server/exchange/exports/post-tables";
import { depositFilterSchema } from "@/lib/server/instructions/deposits/list-deposits";
import { paperFilterSchema } from "@/lib/server/instructions/paper/list-papers";
import { instructionFilterSchema } from "@/lib/server/instructions/queries/filter";
import { breachReportFilterSchema } from "@/lib/server/supervision/breaches/breach-history";
import { breachFilterSchema } from "@/lib/server/supervision/breaches/list-breaches";
import { letterFilterSchema } from "@/lib/server/supervision/letters/list-letters";

export const exportRoutes: Route[] = [
  exportRoute("GET /exports/instructions", {
    summary: "Export instructions, in columns that import again",
    roles,
    query: instructionFilterSchema.omit({ cursor: true, limit: true }),
    table: ({ actor, query, t }) => instructionTable(actor, query, t),
  }),
  exportRoute("GET /exports/positions", {
    summary: "Export every fund's accounts",
    states: "filters",
    roles,
    query: positionQuerySchema,
    table: ({ actor, query, t }) => positionTable(actor, t, query),
  }),
  exportRoute("GET /exports/funds/{code}/entries", {
    summary: "Export an account's entries",
    roles,
    query: entryFilterSchema.omit({ cursor: true, limit: true }),
    table: ({ actor, params, query, t }) => entryTable(actor, params.code, query, t),
  }),
  exportRoute("GET /exports/bookings", {
    summary: "Export bookings",
    roles,
    query: bookingFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => bookingTable(actor, query, t),
  }),
  exportRoute("GET /exports/funds", {
    summary: "Export funds",
    states: "filters",
    roles,
    query: fundQuerySchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => fundTable(actor, query, t),
  }),
  exportRoute("GET /exports/notices", {
    summary: "Export notices' numbers and dates",
    roles,
    query: noticeQuerySchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => noticeTable(actor, query, t),
  }),
  exportRoute("GET /exports/lists", {
    summary: "Export the saved payees or an agreed list",
    roles,
    query: listFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => listTable(actor, query, t),
  }),
  exportRoute("GET /exports/deposits", {
    summary: "Export the register of time deposits",
    roles,
    query: depositFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => depositTable(actor, query, t),
  }),
  exportRoute("GET /exports/breaches", {
    summary: "Export breaches of investment limits",
    roles,
    query: breachFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => breachTable(actor, query, t),
  }),
  exportRoute("GET /exports/breach-report", {
    summary: "Export the breaches that were open in a period, a row for each step",
    roles,
    query: breachReportFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => breachStepTable(actor, query, t),
  }),
  exportRoute("GET /exports/letters", {
    summary: "Export letters' subjects and dates",
    roles,
    query: letterFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => letterTable(actor, query, t),
  }),
  exportRoute("GET /exports/papers", {
    summary: "Export the register of papers",
    roles,
    query: paperFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => paperTable(actor, query, t),
  }),
  exportRoute("GET /exports/audit/reports/{name}", {
    summary: "Export an exception report",
    roles: ["auditor"],
    locate: reportInPath,
    query: reportFilterSchema.omit({ cursor: true }),
    table: ({ actor, params, query, t }) => reportTable(actor, params.name, query, t),
  }),
  exportRoute("GET /exports/audit/powers", {
    summary: "Export who could sign what at a moment",
    states: "filters",
    roles: ["auditor"],
    query: powersQuerySchema,
    table: ({ actor, query, t }) => powersTable(actor, query, t),
  }),
  exportRoute("GET /exports/audit/powers/period", {
    summary: "Export who could sign what over a period, with a row for each fund",
    roles: ["auditor"],
    query: spellsQuerySchema,
    table: ({ actor, query, locale }) => spellTable(actor, query, wordsIn(locale)),
  }),
  exportRoute("GET /exports/audit/cash", {
    summary: "Export a period's entries between its opening and closing balances",
    states: "filters",
    roles: ["auditor"],
    query: cashPeriodQuerySchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => cashPeriodTable(actor, query, t),
  }),
  exportRoute("GET /exports/audit/sample", {
    summary: "Export a sample, with its seed and tickets",
    roles: ["auditor"],
    query: sampleQuerySchema,
    table: ({ actor, query, t }) => sampleTable(actor, query, t),
  }),
  exportRoute("GET /exports/audit/log", {
    summary: "Export the firm's views and exports",
    states: "filters",
    roles: ["auditor"],
    query: accessFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => accessTable(actor, query, t),
  }),
];
