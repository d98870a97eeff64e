import { z } from "zod";
import { createMatcher } from "@/lib/api/match-route";
import { ROUTES } from "@/lib/api/routes";
import { problemAnswer } from "@/lib/api/routes/platform/answers";

const matchRoute = createMatcher(ROUTES);

/** Holds every JSON answer that any test gets to the schema that the OpenAPI document is made from. */
export function expectAsDescribed(method: string, url: string, status: number, body: unknown) {
  const route = matchRoute(method, url.replace(/\?.*/s, ""))?.route;
  const error = (status < 300 ? route?.response : problemAnswer)?.safeParse(body).error;
  if (error) throw new Error(`${method} ${route?.path} does not answer as described:\n${z.prettifyError(error)}`);
}
