import { scopesFor } from "@/lib/domain/identity/scopes";
import { forbidden, Refusal } from "@/lib/domain/platform/refusal";
import { sessionFromCookies } from "@/lib/server/identity/sign-in/session-actor";
import { actorFromToken } from "@/lib/server/identity/tokens/token-actor";
import type { Caller } from "@/lib/server/platform/caller";
import { runtime } from "@/lib/server/platform/runtime";
import type { Route } from "./route";

const unknownCaller = (): Refusal => new Refusal("unauthenticated", "UNAUTHENTICATED");

/** A browser sends cookies with any site's request, so a change must come from our own pages. */
function requireOwnOrigin(request: Request): void {
  if (request.method === "GET") return;
  const origin = URL.parse(request.headers.get("origin") ?? "");
  const { publicUrl } = runtime().settings;
  const ours =
    origin && (origin.origin === URL.parse(publicUrl)?.origin || origin.host === request.headers.get("host"));
  if (!ours) throw forbidden("FOREIGN_ORIGIN");
}

export async function authenticate(request: Request, route: Route): Promise<Caller> {
  const authorization = request.headers.get("authorization");
  if (authorization !== null) {
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    const holder = token ? await actorFromToken(token) : null;
    if (!holder) throw unknownCaller();
    if (route.roles !== "public" && route.screenOnly) throw forbidden("SCREEN_ONLY");
    const { tokenId, scopes, ...actor } = holder;
    const needed = scopesFor(route);
    if (!needed.some((scope) => scopes.includes(scope)))
      throw forbidden("SCOPE_REQUIRED", { scopes: needed.join(", ") });
    return { actor, via: "api", tokenId };
  }
  const session = await sessionFromCookies(request.headers.get("cookie") ?? "");
  if (!session) throw unknownCaller();
  requireOwnOrigin(request);
  if (session.mustEnrol && route.roles !== "public" && !route.whileEnrolling) throw forbidden("SECOND_FACTOR_REQUIRED");
  return { actor: session.actor, via: "screen", sessionId: session.id };
}
