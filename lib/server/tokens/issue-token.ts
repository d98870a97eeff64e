import { randomUUID } from "node:crypto";
import { z } from "zod";
import { DAY_MS, toIso } from "@/lib/domain/calendar/time";
import { parse } from "@/lib/domain/parse";
import { text } from "@/lib/domain/text";
import type { Caller } from "@/lib/server/platform/caller";
import { write } from "@/lib/server/platform/write";
import { FULL_SCOPE, newToken, tokenHash } from "./token";

/** A null `lifeDays` is a token that lasts until it is revoked. */
export const newTokenSchema = z.object({ name: text(60), lifeDays: z.int().min(1).max(366).nullable() });

export interface IssuedToken {
  id: string;
  token: string;
  expiresAt: string | null;
}

/** Makes the caller a token of their own. This answer is the only place where it ever appears. */
export async function issueToken(caller: Caller, input: z.input<typeof newTokenSchema>): Promise<IssuedToken> {
  const { name, lifeDays } = parse(newTokenSchema, input);
  const { id: personId, organisationId } = caller.actor;
  const createdAt = new Date();
  const expiresAt = lifeDays === null ? null : toIso(new Date(createdAt.getTime() + lifeDays * DAY_MS));
  const details = { id: randomUUID(), name, scopes: [FULL_SCOPE], expiresAt };
  const token = newToken();
  // Without the idempotency key, whose record of the answer would hold the token.
  return write({ ...caller, idempotency: undefined }, [organisationId], async (w) => {
    await w.tx.apiToken.create({ data: { ...details, personId, hash: tokenHash(token), createdAt } });
    w.record({
      log: organisationId,
      kind: "token.issue",
      audience: "organisation",
      subjectId: details.id,
      body: details,
    });
    return { id: details.id, token, expiresAt };
  });
}
