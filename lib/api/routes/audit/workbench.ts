import { exportRoute } from "@/lib/api/export-route";
import { type Route, route } from "@/lib/api/route";
import { REPORTS } from "@/lib/domain/audit/reports";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { wordsIn } from "@/lib/i18n/words";
import { drawSample, sampleQuerySchema, sampleSchema } from "@/lib/server/audit/workbench/draw-sample";
import { findReport } from "@/lib/server/audit/workbench/find-report";
import { cashPeriodQuerySchema, cashPeriodSchema, getCashPeriod } from "@/lib/server/audit/workbench/get-cash-period";
import { getPowers, powersQuerySchema, powersSchema } from "@/lib/server/audit/workbench/get-powers";
import { accessFilterSchema, accessPageSchema, listAccesses } from "@/lib/server/audit/workbench/list-accesses";
import { reportFilterSchema, reportPageSchema } from "@/lib/server/audit/workbench/report";
import {
  accessTable,
  cashPeriodTable,
  powersTable,
  reportTable,
  sampleTable,
} from "@/lib/server/exchange/exports/audit-tables";
import { dashboardQuerySchema, dashboardSchema, getDashboard } from "@/lib/server/work/dashboard/get-dashboard";

const duties = ["auditor"] as const;

async function report({ organisationKind }: Actor, { name }: { name: string }): Promise<unknown> {
  if (organisationKind !== "auditor") throw notFound();
  return findReport(name);
}

export const auditRoutes: Route[] = [
  route({
    method: "GET",
    path: "/dashboard",
    summary: "Read today against the cut-offs, on-time rates, handling times and reasons for rejection",
    duties: ["manager", "custodian"],
    query: dashboardQuerySchema,
    response: dashboardSchema,
    handle: ({ actor, query }) => getDashboard(actor, query),
  }),
  route({
    method: "GET",
    path: "/audit/reports/{name}",
    summary: `Read an exception report: ${REPORTS.join(", ")}`,
    duties,
    locate: report,
    query: reportFilterSchema,
    response: reportPageSchema,
    handle: ({ actor, params, query, locale }) => findReport(params.name).page(actor, query, wordsIn(locale)),
  }),
  route({
    method: "GET",
    path: "/audit/powers",
    summary: "Find who could sign what for a fund at a past moment",
    duties,
    query: powersQuerySchema,
    response: powersSchema,
    handle: ({ actor, query }) => getPowers(actor, query),
  }),
  route({
    method: "GET",
    path: "/audit/cash",
    summary: "Follow an account from its opening to its closing balance, entry by entry",
    duties,
    query: cashPeriodQuerySchema,
    response: cashPeriodSchema,
    handle: ({ actor, query }) => getCashPeriod(actor, query),
  }),
  route({
    method: "GET",
    path: "/audit/sample",
    summary: "Draw a random sample of sent instructions, which the same seed draws again",
    duties,
    query: sampleQuerySchema,
    response: sampleSchema,
    handle: ({ actor, query }) => drawSample(actor, query),
  }),
  route({
    method: "GET",
    path: "/audit/log",
    summary: "List what the firm's auditors have viewed and exported",
    duties,
    query: accessFilterSchema,
    response: accessPageSchema,
    handle: ({ actor, query }) => listAccesses(actor, query),
  }),
  exportRoute({
    path: "/exports/audit/reports/{name}",
    summary: "Export an exception report",
    duties,
    locate: report,
    query: reportFilterSchema.omit({ cursor: true }),
    table: ({ actor, params, query, t }) => reportTable(actor, params.name, query, t),
  }),
  exportRoute({
    path: "/exports/audit/powers",
    summary: "Export who could sign what at a moment",
    duties,
    query: powersQuerySchema,
    table: ({ actor, query, t }) => powersTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/audit/cash",
    summary: "Export a period's entries between its opening and closing balances",
    duties,
    query: cashPeriodQuerySchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => cashPeriodTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/audit/sample",
    summary: "Export a sample, with its seed and tickets",
    duties,
    query: sampleQuerySchema,
    table: ({ actor, query, t }) => sampleTable(actor, query, t),
  }),
  exportRoute({
    path: "/exports/audit/log",
    summary: "Export the firm's views and exports",
    duties,
    query: accessFilterSchema.omit({ cursor: true }),
    table: ({ actor, query, t }) => accessTable(actor, query, t),
  }),
];
