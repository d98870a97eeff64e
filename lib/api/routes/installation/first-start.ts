import { z } from "zod";
import { publicRoute } from "@/lib/api/route";
import { setUp, setupSchema } from "@/lib/server/installation/set-up";

export const firstStartRoutes = [
  publicRoute("POST /setup", {
    summary: "Create the operator, with the token of the link printed at first start",
    body: setupSchema,
    status: 201,
    response: z.object({ username: z.string() }),
    handle: ({ body }) => setUp(body),
  }),
];
