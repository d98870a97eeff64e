import { z } from "zod";
import { fileResponse } from "@/lib/api/file-response";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { PRESET_IDS, PRESETS } from "@/lib/domain/agreements/terms/presets";
import { FUND_READERS, PARTIES } from "@/lib/domain/platform/actor";
import { EITHER_ADMIN } from "@/lib/domain/platform/proposal";
import { dateText } from "@/lib/domain/platform/text";
import { dueDatesOf, requirePeriodEnd } from "@/lib/domain/supervision/due/due-dates";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { archiveFilterSchema, archiveSchema, listArchive } from "@/lib/server/supervision/due/archive";
import { dueFilterSchema, dueListSchema, listDue } from "@/lib/server/supervision/due/list-due";
import {
  findRegister,
  listRegisterReaders,
  nameRegisterReaders,
  openRegister,
  readerListSchema,
  readersSchema,
} from "@/lib/server/supervision/due/registers";

export const reportRoutes: Route[] = [
  route("POST /reports/deadlines", {
    summary: "Work out by when a preset's report is published or, for a monthly one, prepared; stores nothing",
    roles: "anyone",
    body: z.object({
      preset: z.enum(PRESET_IDS),
      kind: z.enum(["monthly", "quarterly", "interim", "annual"]),
      periodEnd: dateText,
    }),
    response: z.object({ dueBy: dateText.nullable(), deliverBy: dateText.nullable() }),
    async handle({ body: { preset, kind, periodEnd } }) {
      requirePeriodEnd(PRESETS[preset], kind, periodEnd, "periodEnd");
      const { deliverBy, finishBy } = dueDatesOf(await loadCalendar(), PRESETS[preset], kind, periodEnd);
      return { dueBy: kind === "monthly" ? deliverBy : finishBy, deliverBy };
    },
  }),
  route("GET /reports", {
    summary: "List the reports, registers and papers that are due or delivered, the most pressing first",
    roles: PARTIES,
    query: dueFilterSchema,
    response: dueListSchema,
    handle: ({ actor, query }) => listDue(actor, query),
  }),
  route("GET /archive", {
    summary: "Search funds' agreements, contracts and reports, each with how long it must be kept",
    roles: FUND_READERS,
    query: archiveFilterSchema,
    statesLeftOut: true,
    response: archiveSchema,
    handle: ({ actor, query }) => listArchive(actor, query),
  }),
  route("GET /register-readers", {
    summary: "List your organisation's people who may open holder registers",
    roles: PARTIES,
    response: readerListSchema,
    handle: async ({ actor }) => ({ items: await listRegisterReaders(actor) }),
  }),
  route("PUT /register-readers", {
    summary: "Name the people who may open holder registers",
    roles: EITHER_ADMIN,
    screenOnly: true,
    body: readersSchema,
    response: readerListSchema,
    handle: async ({ caller, body }) => ({ items: await nameRegisterReaders(caller, body) }),
  }),
  route("POST /registers/{id}/open", {
    summary: "Get a holder register's file, if you are named to; the opening is logged",
    roles: PARTIES,
    screenOnly: true,
    locate: byId(findRegister),
    async handle({ caller, params }) {
      // A repeat is another opening, and is logged as one.
      const { name, ...file } = await openRegister({ ...caller, idempotency: undefined }, params.id);
      return fileResponse(file, name);
    },
  }),
];
