import { z } from "zod";
import { exportRoute } from "@/lib/api/export-route";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { CUSTODY_STAFF, PARTIES } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { poolEntrySchema } from "@/lib/domain/supervision/facts/pools";
import { factEntrySchema, factsAbout, SUBJECT_KINDS } from "@/lib/domain/supervision/facts/stated-facts";
import { acceptPoolDates, poolIdsSchema } from "@/lib/server/supervision/facts/accept-pool-dates";
import { enterPools, POOL_KEEPERS, poolPlanSchema, previewPools } from "@/lib/server/supervision/facts/enter-pools";
import { FACT_COLUMNS } from "@/lib/server/supervision/facts/fact-columns";
import {
  factFilterSchema,
  getSubject,
  listSubjects,
  subjectQuerySchema,
  subjectRowSchema,
  subjectViewSchema,
} from "@/lib/server/supervision/facts/list-facts";
import {
  findPool,
  getPool,
  listPools,
  poolFilterSchema,
  poolRowSchema,
  poolViewSchema,
} from "@/lib/server/supervision/facts/list-pools";
import { FACT_KEEPERS, factsOutcomeSchema, stateFacts } from "@/lib/server/supervision/facts/state-facts";

const SUBJECT_COLUMNS = { security: ["code", "name"], party: ["party"], fund: ["fundCode"] };

export const factRoutes: Route[] = [
  route("GET /facts", {
    summary: "Search the securities, parties and funds of which one's organisation has stated facts",
    roles: PARTIES,
    query: factFilterSchema,
    response: pageOf(subjectRowSchema),
    handle: ({ actor, query }) => listSubjects(actor, query),
  }),
  route("GET /facts/history", {
    summary: "Read one subject's facts, with their sources and history",
    roles: PARTIES,
    query: subjectQuerySchema,
    response: subjectViewSchema,
    handle: ({ actor, query }) => getSubject(actor, query),
  }),
  route("POST /facts", {
    summary: "State, change or withdraw one's organisation's facts about securities, parties and funds, all or none",
    roles: FACT_KEEPERS,
    largeBody: true,
    body: factEntrySchema,
    response: factsOutcomeSchema,
    handle: ({ caller, body }) => stateFacts(caller, body),
  }),
  exportRoute("GET /imports/facts/template", {
    summary: "An empty table of facts, to fill in and import",
    states: "nothing",
    roles: FACT_KEEPERS,
    query: z.object({ about: z.enum(SUBJECT_KINDS).default("security") }),
    table: ({ locale, t, query: { about } }) => ({
      title: t(`facts.templates.${about}`),
      columns: FACT_COLUMNS.filter(({ key }) => [...SUBJECT_COLUMNS[about], ...factsAbout(about)].includes(key)).map(
        ({ names: [zh, en] }) => ({ header: locale === "zh" ? zh : (en ?? zh), width: 20, value: () => null }),
      ),
      pages: [],
    }),
  }),
  route("GET /pools", {
    summary: "List the versions of funds' pools and themes, newest first",
    roles: PARTIES,
    query: poolFilterSchema,
    response: z.object({ items: z.array(poolRowSchema), nextCursor: z.int().nullable() }),
    handle: ({ actor, query }) => listPools(actor, query),
  }),
  route("GET /pools/{id}", {
    summary: "Read one version of a pool or theme, and how it differs from the last",
    roles: PARTIES,
    locate: byId(findPool),
    response: poolViewSchema,
    handle: ({ actor, params }) => getPool(actor, params.id),
  }),
  route("POST /pools/preview", {
    summary: "Say how each fund's pool or theme would change. Nothing is stored",
    roles: POOL_KEEPERS,
    largeBody: true,
    body: poolEntrySchema,
    response: poolPlanSchema,
    handle: ({ actor, body }) => previewPools(actor, body),
  }),
  route("POST /pools", {
    summary: "Replace the whole pool or theme of one or many funds, all or none",
    roles: POOL_KEEPERS,
    largeBody: true,
    body: poolEntrySchema,
    response: poolPlanSchema,
    handle: ({ caller, body }) => enterPools(caller, body),
  }),
  route("POST /pools/accept-dates", {
    summary: "Let pools count from the past days that the manager asked for, all or none",
    roles: CUSTODY_STAFF,
    body: poolIdsSchema,
    response: z.object({ count: z.int() }),
    handle: ({ caller, body }) => acceptPoolDates(caller, body.ids),
  }),
];
