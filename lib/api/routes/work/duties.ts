import { type Route, route } from "@/lib/api/route";
import { PARTIES } from "@/lib/domain/platform/actor";
import { dutyCalendarSchema, dutyFilterSchema, listDuties } from "@/lib/server/work/duties/list-duties";

export const dutyRoutes: Route[] = [
  route("GET /duties", {
    summary:
      "List what the caller's side has due in a month: fees, settlements, dividends, valuations, originals, replies",
    roles: PARTIES,
    query: dutyFilterSchema,
    response: dutyCalendarSchema,
    handle: ({ actor, query, locale }) => listDuties(actor, query, locale),
  }),
];
