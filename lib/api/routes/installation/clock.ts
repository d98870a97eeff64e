import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import { dateText, momentText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { moveDemoClock, requireDemo } from "@/lib/server/installation/move-demo-clock";
import { now } from "@/lib/server/platform/runtime";

export const clockRoutes: Route[] = [
  route("GET /clock", {
    summary: "Read the clock by which deadlines and payment dates are judged",
    roles: "anyone",
    response: z.object({ now: momentText, today: dateText }),
    handle: async () => {
      const moment = now();
      return { now: moment, today: beijingDate(moment) };
    },
  }),
  route("POST /demo/clock", {
    summary: "Move the demo's business clock forward",
    roles: "anyone",
    locate: requireDemo,
    body: z.object({ now: momentText }),
    response: z.object({ now: momentText }),
    handle: ({ body }) => moveDemoClock(new Date(body.now)),
  }),
];
