import { type Route, route } from "@/lib/api/route";
import { limitsPreviewAnswerSchema, previewLimits } from "@/lib/domain/supervision/preview/preview-limits";
import { limitsPreviewSchema } from "@/lib/domain/supervision/preview/request";
import { paced } from "@/lib/formats/pace";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";

export const limitsPreviewRoute: Route = route("POST /limits/preview", {
  summary: "Judge a preset's limits, or one's own, on the holdings and facts given; stores nothing",
  roles: "anyone",
  body: limitsPreviewSchema,
  response: limitsPreviewAnswerSchema,
  handle: async ({ body }) => paced(previewLimits(await loadCalendar(), body)),
});
