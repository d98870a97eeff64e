import { z } from "zod";
import { publicRoute, type Route } from "@/lib/api/route";

export const openApiRoutes: Route[] = [
  publicRoute({
    method: "GET",
    path: "/openapi.json",
    summary: "Describe the whole API in OpenAPI 3.1",
    response: z.looseObject({ openapi: z.string() }),
    // Loaded late, because it reads the list that this route is in.
    handle: async () => (await import("@/lib/api/openapi/document")).openApiDocument(),
  }),
];
