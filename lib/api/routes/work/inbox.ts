import { z } from "zod";
import { route } from "@/lib/api/route";
import { PARTIES } from "@/lib/domain/platform/actor";
import { momentText } from "@/lib/domain/platform/text";
import { URGENCIES } from "@/lib/domain/work/reminders";
import { translate } from "@/lib/i18n/translate";
import { dashboardQuerySchema, dashboardSchema, getDashboard } from "@/lib/server/work/dashboard/get-dashboard";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";

const itemSchema = z.object({
  key: z.string(),
  message: z.string(),
  href: z.string(),
  dueAt: momentText.optional(),
  alarm: z.enum(URGENCIES).optional(),
});

export const inboxRoutes = [
  route("GET /inbox", {
    summary: "List what waits for the caller, most urgent first",
    roles: "anyone",
    response: z.object({ count: z.int(), items: z.array(itemSchema) }),
    handle: async ({ actor, locale }) => {
      const { count, items } = await getInbox(actor);
      const worded = items.map(({ key, text, params, href, dueAt, urgency }) => {
        return { key, message: translate(locale, text, params), href, dueAt, alarm: urgency };
      });
      return { count, items: worded };
    },
  }),
  route("GET /dashboard", {
    summary: "Read today against the cut-offs, on-time rates, handling times and reasons for rejection",
    roles: PARTIES,
    query: dashboardQuerySchema,
    response: dashboardSchema,
    handle: ({ actor, query }) => getDashboard(actor, query),
  }),
];
