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
import { listPowerSpells, spellsQuerySchema, spellsSchema } from "@/lib/server/audit/workbench/list-power-spells";
import { reportFilterSchema, reportPageSchema } from "@/lib/server/audit/workbench/report";

const roles = ["auditor"] as const;

export async function reportInPath({ organisationKind }: Actor, { name }: { name: string }): Promise<unknown> {
  if (organisationKind !== "auditor") throw notFound();
  return findReport(name);
}

export const auditRoutes: Route[] = [
  route("GET /audit/reports/{name}", {
    summary: `Read an exception report: ${REPORTS.join(", ")}`,
    statesLeftOut: true,
    roles,
    locate: reportInPath,
    query: reportFilterSchema,
    response: reportPageSchema,
    handle: ({ actor, params, query, locale }) => findReport(params.name).page(actor, query, wordsIn(locale)),
  }),
  route("GET /audit/powers", {
    summary: "Find who could sign what for a fund at a past moment",
    roles,
    query: powersQuerySchema,
    response: powersSchema,
    handle: ({ actor, query }) => getPowers(actor, query),
  }),
  route("GET /audit/powers/period", {
    summary: "List who could sign what, from when until when, over a period and many funds",
    roles,
    query: spellsQuerySchema,
    response: spellsSchema,
    handle: ({ actor, query }) => listPowerSpells(actor, query),
  }),
  route("GET /audit/cash", {
    summary: "Follow an account from its opening to its closing balance, entry by entry",
    roles,
    query: cashPeriodQuerySchema,
    response: cashPeriodSchema,
    handle: ({ actor, query }) => getCashPeriod(actor, query),
  }),
  route("GET /audit/sample", {
    summary: "Draw a random sample of sent instructions, which the same seed draws again",
    statesLeftOut: true,
    roles,
    query: sampleQuerySchema,
    response: sampleSchema,
    handle: ({ actor, query }) => drawSample(actor, query),
  }),
  route("GET /audit/log", {
    summary: "List what the firm's auditors have viewed and exported",
    roles,
    query: accessFilterSchema,
    response: accessPageSchema,
    handle: ({ actor, query }) => listAccesses(actor, query),
  }),
];
