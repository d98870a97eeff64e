import { createHmac } from "node:crypto";
import { Refusal } from "@/lib/domain/platform/refusal";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, runtime } from "@/lib/server/platform/runtime";

export interface Limit {
  /** What is counted, such as one username from one address. */
  of: string[];
  tries: number;
  minutes: number;
}

const COUNT_TRY = `
  INSERT INTO "Throttle" AS t ("key", "tries", "endsAt") VALUES ($1, 1, now() + make_interval(mins => $2::int))
  ON CONFLICT ("key") DO UPDATE SET
    "tries" = CASE WHEN t."endsAt" > now() THEN t."tries" + 1 ELSE 1 END,
    "endsAt" = CASE WHEN t."endsAt" > now() THEN t."endsAt" ELSE excluded."endsAt" END
  RETURNING json_build_object('tries', "tries", 'retryAfterSeconds', ceil(extract(epoch FROM "endsAt" - now())))::text AS json`;

/** Keyed, because people sometimes type their password in the username's place. */
function keyOf({ of }: Limit): string {
  return createHmac("sha256", runtime().secrets.session).update(JSON.stringify(of)).digest("base64url");
}

/**
 * Counts a try before the secret is looked at, in the database, so that neither parallel requests nor other instances
 * get more than their share. A try refused by one limit does not use up those after it.
 */
export async function countTry(...limits: Limit[]): Promise<void> {
  for (const limit of limits) {
    const { tries, retryAfterSeconds } = await queryJson<{ tries: number; retryAfterSeconds: number }>(
      db(),
      COUNT_TRY,
      keyOf(limit),
      limit.minutes,
    );
    if (tries > limit.tries) throw new Refusal("too-fast", "TOO_MANY_TRIES", { params: { retryAfterSeconds } });
  }
}

/** A right answer costs nothing, and does not wipe out anyone else's wrong ones. */
export async function refundTry(...limits: Limit[]): Promise<void> {
  const where = { key: { in: limits.map(keyOf) }, tries: { gt: 0 } };
  await db().throttle.updateMany({ where, data: { tries: { decrement: 1 } } });
}

export async function forgetOldTries(): Promise<void> {
  await db().throttle.deleteMany({ where: { endsAt: { lt: new Date() } } });
}
