import { randomUUID } from "node:crypto";
import { z } from "zod";
import { MAX_TOKEN_DAYS, SCOPES } from "@/lib/domain/identity/scopes";
import { parse } from "@/lib/domain/platform/parse";
import { text } from "@/lib/domain/platform/text";
import { DAY_MS, toIso } from "@/lib/domain/platform/time";
import type { Caller } from "@/lib/server/platform/caller";
import { writeWithSecret } from "@/lib/server/platform/write-with-secret";
import { newToken, tokenHash } from "./token";

const scopesSchema = z.array(z.enum(SCOPES)).min(1, "TOKEN_NO_SCOPE").max(SCOPES.length);
const lifeSchema = z.int().min(1).max(MAX_TOKEN_DAYS);

export const expiringTokenSchema = z.object({ name: text(60), scopes: scopesSchema, lifeDays: lifeSchema });

/** The demo's own tokens have every scope, and with a null `lifeDays` last until they are revoked. */
const newTokenSchema = expiringTokenSchema.extend({
  scopes: scopesSchema.default(["all"]),
  lifeDays: lifeSchema.nullable(),
});

export interface IssuedToken {
  id: string;
  token: string;
  expiresAt: string | null;
}

/** Makes the caller a token of their own. This answer is the only place where it ever appears. */
export async function issueToken(caller: Caller, input: z.input<typeof newTokenSchema>): Promise<IssuedToken> {
  const { name, scopes, lifeDays } = parse(newTokenSchema, input);
  const { id: personId, organisationId } = caller.actor;
  const createdAt = new Date();
  const expiresAt = lifeDays === null ? null : toIso(new Date(createdAt.getTime() + lifeDays * DAY_MS));
  const details = { id: randomUUID(), name, scopes: [...new Set(scopes)], expiresAt };
  const token = newToken();
  return writeWithSecret(caller, [organisationId], async (w) => {
    await w.tx.apiToken.create({ data: { ...details, personId, hash: tokenHash(token), createdAt } });
    w.record({
      log: organisationId,
      kind: "token.issue",
      audience: "organisation",
      subjectId: details.id,
      // Only a token issued before payment systems were registered can count as one without it.
      body: { ...details, inherits: false },
    });
    return { id: details.id, token, expiresAt };
  });
}
