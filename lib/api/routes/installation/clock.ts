import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import { dateText, momentText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { now } from "@/lib/server/platform/runtime";

export const clockRoutes: Route[] = [
  route({
    method: "GET",
    path: "/clock",
    summary: "Read the clock by which deadlines and payment dates are judged",
    duties: "anyone",
    response: z.object({ now: momentText, today: dateText }),
    handle: () => now().then((moment) => ({ now: moment, today: beijingDate(moment) })),
  }),
];
