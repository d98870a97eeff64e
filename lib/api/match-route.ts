import { addRoute, createRouter, findRoute } from "rou3";
import type { Route } from "./route";

export interface Match {
  route: Route;
  params: Record<string, string>;
}

export function createMatcher(routes: readonly Route[]): (method: string, path: string) => Match | null {
  const router = createRouter<Route>();
  for (const route of routes) addRoute(router, route.method, route.path.replace(/\{(\w+)\}/g, ":$1"), route);

  return (method, path) => {
    const found = findRoute(router, method, path);
    // A final slash would give an Idempotency-Key a second path, and PostgreSQL's text cannot hold NUL.
    if (!found || path.endsWith("/") || path.includes("%00")) return null;
    try {
      const params = Object.entries(found.params ?? {}).map(([name, text]) => [name, decodeURIComponent(text)]);
      return { route: found.data, params: Object.fromEntries(params) };
    } catch {
      return null;
    }
  };
}
