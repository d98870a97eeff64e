import type { Actor } from "@/lib/domain/people/actor";
import { loadActor } from "@/lib/server/auth/load-actor";
import { FULL_SCOPE, tokenHash } from "./token";

const LIVE_TOKEN = `
  SELECT "personId" FROM "ApiToken"
  WHERE "hash" = $1 AND $2 = ANY ("scopes") AND "revokedAt" IS NULL AND ("expiresAt" IS NULL OR "expiresAt" > now())`;

/** A token acts as its owner does at this moment: a role taken away is gone from it at once. */
export function actorFromToken(token: string): Promise<Actor | null> {
  return loadActor(LIVE_TOKEN, tokenHash(token), FULL_SCOPE);
}
