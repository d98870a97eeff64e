import { z } from "zod";
import { route } from "@/lib/api/route";
import { momentText } from "@/lib/domain/platform/text";
import { deadlineRequestSchema, getDeadline } from "@/lib/server/agreements/calendar/get-deadline";
import { moveDemoClock, requireDemo } from "@/lib/server/installation/move-demo-clock";
import { findFund } from "@/lib/server/platform/access/funds";

export const installationRoutes = [
  route({
    method: "POST",
    path: "/deadlines",
    summary: "Compute a deadline by a fund's terms or by given ones, for any date",
    duties: "anyone",
    locate: async (actor, _params, { fundCode }) => typeof fundCode === "string" && findFund(actor, fundCode),
    body: deadlineRequestSchema,
    response: z.object({ deadline: momentText }),
    handle: ({ actor, body }) => getDeadline(actor, body),
  }),
  route({
    method: "POST",
    path: "/demo/clock",
    summary: "Move the demo's business clock forward",
    duties: "anyone",
    locate: requireDemo,
    body: z.object({ now: momentText }),
    response: z.object({ now: momentText }),
    handle: ({ body }) => moveDemoClock(new Date(body.now)),
  }),
];
