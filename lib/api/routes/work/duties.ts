import { type Route, route } from "@/lib/api/route";
import { dutyCalendarSchema, dutyFilterSchema, listDuties } from "@/lib/server/work/duties/list-duties";

export const dutyRoutes: Route[] = [
  route({
    method: "GET",
    path: "/duties",
    summary:
      "List what the caller's side has due in a month: fees, settlements, dividends, valuations, originals, replies",
    roles: ["manager", "custodian"],
    query: dutyFilterSchema,
    response: dutyCalendarSchema,
    handle: ({ actor, query, locale }) => listDuties(actor, query, locale),
  }),
];
