import type { Route } from "./route";

export interface Match {
  route: Route;
  params: Record<string, string>;
}

const isParameter = (segment: string): boolean => segment.startsWith("{");

/** Sorts a literal segment before a parameter in the same place, so that /instructions/batch is no instruction's id. */
const specificity = (segments: string[]): string =>
  segments.map((segment) => (isParameter(segment) ? "1" : "0")).join("");

function decoded(segment: string): string | null {
  try {
    const text = decodeURIComponent(segment);
    return text.includes("\0") ? null : text;
  } catch {
    return null;
  }
}

export function createMatcher(routes: readonly Route[]): (method: string, path: string) => Match | null {
  const table = routes
    .map((route) => ({ route, segments: route.path.split("/") }))
    .sort((a, b) => specificity(a.segments).localeCompare(specificity(b.segments)));

  return (method, path) => {
    const given = path.split("/").map(decoded);
    const found = table.find(
      ({ route, segments }) =>
        route.method === method &&
        segments.length === given.length &&
        segments.every((segment, index) => (isParameter(segment) ? given[index] : segment === given[index])),
    );
    if (!found) return null;
    const params = found.segments.flatMap((segment, index) =>
      isParameter(segment) ? [[segment.slice(1, -1), given[index]]] : [],
    );
    return { route: found.route, params: Object.fromEntries(params) };
  };
}
