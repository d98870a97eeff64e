import type { APIRequestContext } from "@playwright/test";
import { PAGES } from "@/tests/support/pages";

const NO_RECORD = "00000000-0000-4000-8000-000000000000";
/** Packing and unpacking hundreds of pages would only take time. */
const UNCOMPRESSED = { "accept-encoding": "identity" };

export const GUARDED_ROUTES = PAGES.filter(({ isPublic }) => !isPublic).map(({ route }) => route);

const isFixed = (route: string) => !route.includes("[");
const patternOf = (route: string) => new RegExp(`^${route.replace(/\[[^/]+\]/g, "[^/]+")}$`);

/** What someone finds by opening every fixed page, and then one linked record's page of each kind. */
export async function crawl(request: APIRequestContext) {
  const pages = new Map<string, string>();
  const links = new Set<string>();
  const linkTo = (route: string) =>
    [...links].find((link) => !GUARDED_ROUTES.includes(link) && patternOf(route).test(link));

  async function open(path: string | undefined) {
    if (!path || pages.has(path)) return;
    const html = await (await request.get(path, { headers: UNCOMPRESSED })).text();
    pages.set(path, html);
    for (const [, link] of html.matchAll(/<a [^>]*href="(\/[^"?#]*)/g)) links.add(link!);
  }

  for (const route of GUARDED_ROUTES.filter(isFixed)) await open(route);
  for (const route of GUARDED_ROUTES.toSorted().filter((route) => !isFixed(route))) await open(linkTo(route));
  return { pages, links, linkTo };
}

/** An address for a page: a link that was found to it or to a page above it, or else one that names no record. */
export function addressOf(route: string, linkTo: (route: string) => string | undefined): string {
  if (isFixed(route)) return route;
  const cut = route.lastIndexOf("/");
  return linkTo(route) ?? addressOf(route.slice(0, cut), linkTo) + route.slice(cut).replace(/\[.+\]/, NO_RECORD);
}
