import type { Actor } from "@/lib/domain/platform/actor";
import { forbidden } from "@/lib/domain/platform/refusal";
import { requireTwoPeople } from "@/lib/domain/platform/takes-two";
import { queryJson } from "./database/query-json";
import type { Write } from "./write";

const STOLEN_FROM = `
  SELECT coalesce((
    SELECT e."body" #> '{actor,name}' FROM (
      SELECT "body" FROM "LogEntry" WHERE "subjectId" = $1 AND "kind" = $2 AND "actorId" = $3::uuid ORDER BY "seq" DESC LIMIT 1
    ) e JOIN "SigningKey" k ON k."fingerprint" = e."body" #>> '{signed,keyFingerprint}' AND k."status" = 'revoked' LIMIT 1
  ), 'null')::text AS json`;

/** The writer is not who logged the first step, and the key that signed that step has not been reported stolen since. */
export async function requireSecondPerson(
  w: Write<Actor>,
  first: { subjectId: string; kind: string; personId: string },
): Promise<void> {
  requireTwoPeople(first.personId, w.actor.id);
  const name = await queryJson<string | null>(w.tx, STOLEN_FROM, first.subjectId, first.kind, first.personId);
  if (name !== null) throw forbidden("PROPOSAL_KEY_REVOKED", { name });
}
