import { decode } from "next-auth/jwt";
import type { Actor } from "@/lib/domain/people/actor";
import { isUuid } from "@/lib/domain/text";
import { runtime } from "@/lib/server/platform/runtime";
import { loadActor } from "./load-actor";
import { sessionCookie } from "./session-cookie";

const LIVE_SESSION = `SELECT "personId" FROM "Session" WHERE "id" = $1::uuid AND "endedAt" IS NULL AND "expiresAt" > now()`;

/** The cookie holds only a session's id, as its subject; whether that session is still live is the database's to say. */
export async function sessionIdFromCookies(cookieHeader: string): Promise<string | null> {
  const installation = await runtime();
  const prefix = `${sessionCookie(installation).name}=`;
  const cookie = cookieHeader.split(/;\s*/).find((pair) => pair.startsWith(prefix));
  if (!cookie) return null;
  const token = cookie.slice(prefix.length);
  const claims = await decode({ token, secret: installation.secrets.session }).catch(() => null);
  return claims?.sub && isUuid(claims.sub) ? claims.sub : null;
}

export async function actorFromCookies(cookieHeader: string): Promise<Actor | null> {
  const sessionId = await sessionIdFromCookies(cookieHeader);
  return sessionId ? loadActor(LIVE_SESSION, sessionId) : null;
}
