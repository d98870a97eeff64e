import { parse } from "@/lib/domain/platform/parse";
import { invalid, isRefusal, notFound } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { type Locale, LOCALE_COOKIE, toLocale } from "@/lib/i18n/types";
import { limitRate } from "@/lib/server/identity/tokens/limit-rate";
import { recordView } from "@/lib/server/platform/access/record-view";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { authenticate } from "./authenticate";
import { faultResponse } from "./faults";
import { idempotencyOf } from "./idempotency";
import { createMatcher, type Match } from "./match-route";
import { problemResponse } from "./problem";
import { jsonFrom, MAX_JSON_MEGABYTES, MAX_UPLOAD_MEGABYTES, readBytes } from "./read-body";
import { API_ROOT } from "./route";
import { ROUTES } from "./routes";

const matchRoute = createMatcher(ROUTES);
const LOCALE_IN_COOKIE = new RegExp(`(?:^|; *)${LOCALE_COOKIE}=(\\w+)`);
const NO_BYTES = new Uint8Array();

/** A screen's language is its own choice; a program's is its Accept-Language. */
function localeOf({ headers }: Request): Locale {
  if (headers.has("authorization")) return toLocale(headers.get("accept-language")?.slice(0, 2));
  return toLocale(LOCALE_IN_COOKIE.exec(headers.get("cookie") ?? "")?.[1]);
}

function queryOf(url: URL): Record<string, string> {
  const given = [...url.searchParams].filter(([, value]) => value !== "");
  const unprintable = given.find(([, value]) => value.includes("\0"));
  if (unprintable) throw invalid({ field: unprintable[0], code: "UNPRINTABLE" });
  return Object.fromEntries(given);
}

/** Moments go out in Beijing time. A Date has turned itself into UTC text before a replacer sees it, hence `this`. */
function onTheWire(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  return original instanceof Date ? toIso(original) : value;
}

async function answer(request: Request, url: URL, { route, params }: Match, locale: Locale): Promise<unknown> {
  const caller = route.roles === "public" ? null : await authenticate(request, route);
  const limit = route.upload || route.largeBody ? MAX_UPLOAD_MEGABYTES : MAX_JSON_MEGABYTES;
  const received = request.method === "GET" ? NO_BYTES : await readBytes(request, limit);
  if (caller?.tokenId) limitRate(caller.tokenId);
  const [bytes, sent] = route.upload ? [received, {}] : [NO_BYTES, jsonFrom(received)];
  const parsed = (parsesBody: boolean): Parameters<Extract<typeof route, { roles: "public" }>["handle"]>[0] => {
    const query = route.query && parse(route.query, queryOf(url));
    const body = route.body && parsesBody ? parse(route.body, sent) : sent;
    return { params, query, body, upload: Object.assign({}, query, { bytes }), locale, request };
  };
  if (route.roles === "public") return route.handle(parsed(true));
  if (!caller) throw notFound();

  const { actor } = caller;
  if (!route.guardsItself) {
    await route.locate?.(actor, params, sent);
    if (route.roles !== "anyone") requireRole(actor, ...route.roles);
  }
  if (route.method === "GET") await recordView(actor, "api", url.pathname.slice(API_ROOT.length) + url.search);
  Object.assign(caller, { sentBody: sent, idempotency: idempotencyOf(request, url, sent, bytes) });
  return route.handle({ ...parsed(!route.guardsItself), caller, actor });
}

/** Every request under /api/v1, from screens and programs alike. */
export async function handleApi(request: Request): Promise<Response> {
  const locale = localeOf(request);
  try {
    const url = new URL(request.url);
    const match = matchRoute(request.method, url.pathname.slice(API_ROOT.length));
    if (!match) throw notFound();
    const result = await answer(request, url, match, locale);
    if (result instanceof Response) return result;
    const headers = { "content-type": "application/json", "cache-control": "no-store" };
    return new Response(JSON.stringify(result ?? {}, onTheWire), { status: match.route.status ?? 200, headers });
  } catch (error) {
    return isRefusal(error) ? problemResponse(error, locale) : faultResponse(error, request, locale);
  }
}
