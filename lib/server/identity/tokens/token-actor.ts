import type { Scope } from "@/lib/domain/identity/scopes";
import type { Actor } from "@/lib/domain/platform/actor";
import { actorSql } from "@/lib/server/identity/sign-in/load-actor";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import { tokenHash } from "./token";

type TokenHolder = Actor & { tokenId: string; scopes: Scope[] };

const HOLDER = `
  SELECT (a.json::jsonb || jsonb_build_object('tokenId', t."id", 'scopes', t."scopes"))::text AS json
  FROM "ApiToken" t, LATERAL (${actorSql('t."personId"')}) a
  WHERE t."hash" = $1 AND t."revokedAt" IS NULL AND (t."expiresAt" IS NULL OR t."expiresAt" > now())`;

/** A token acts as its owner does at this moment: a role taken away is gone from it at once. */
export function actorFromToken(token: string): Promise<TokenHolder | null> {
  return queryJson<TokenHolder | null>(db(), HOLDER, tokenHash(token));
}
