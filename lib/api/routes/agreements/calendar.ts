import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listOf } from "@/lib/domain/platform/paged";
import {
  affectedFilterSchema,
  affectedPageSchema,
  listAffectedInstructions,
} from "@/lib/server/agreements/calendar/affected-instructions";
import { calendarChangeSchema, calendarHistory } from "@/lib/server/agreements/calendar/calendar-history";
import {
  addClosure,
  closureSchema,
  confirmationSchema,
  confirmYear,
  savedSchema,
  setYear,
  yearSchema,
  yearText,
} from "@/lib/server/agreements/calendar/change-calendar";
import { calendarViewSchema, getCalendar } from "@/lib/server/agreements/calendar/get-calendar";

const CHANGE = { roles: ["operator"], response: savedSchema } as const;

export const calendarRoutes: Route[] = [
  route("GET /calendar", {
    summary: "Every known year's holidays, make-up working days and exchange closures",
    roles: "anyone",
    response: calendarViewSchema,
    handle: getCalendar,
  }),
  route("GET /calendar/changes", {
    summary: "The changes made to one year, newest first",
    roles: "anyone",
    query: z.object({ year: yearText }),
    response: listOf(calendarChangeSchema),
    handle: async ({ query }) => ({ items: await calendarHistory(query.year) }),
  }),
  route("GET /calendar/affected", {
    summary: "Your unreleased instructions whose day or deadline a change of calendar affects",
    roles: FUND_READERS,
    query: affectedFilterSchema,
    response: affectedPageSchema,
    handle: ({ actor, query }) => listAffectedInstructions(actor, query),
  }),
  route("POST /calendar/years", {
    ...CHANGE,
    summary: "Load a year, or replace its days",
    body: yearSchema,
    handle: ({ caller, body }) => setYear(caller, body),
  }),
  route("POST /calendar/confirmations", {
    ...CHANGE,
    summary: "Confirm that a year has been checked against the official notices",
    body: confirmationSchema,
    handle: ({ caller, body }) => confirmYear(caller, body),
  }),
  route("POST /calendar/closures", {
    ...CHANGE,
    summary: "Add an emergency closure",
    body: closureSchema,
    handle: ({ caller, body }) => addClosure(caller, body),
  }),
];
