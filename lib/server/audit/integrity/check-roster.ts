import { isDeepStrictEqual } from "node:util";
import type { Mismatch } from "@/lib/server/audit/evidence/log-alarm";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import { type Comparisons, entriesOf } from "./compare";
import { type KeyState, type PersonState, replayRoster, type RosterEntry } from "./replay-roster";

const milliseconds = (column: string): string => `(extract(epoch FROM ${column}) * 1000)::bigint`;

// One statement, so that a change meanwhile cannot set the rows and the entries apart.
const ROSTER = `
  SELECT json_build_object('entries', (
    SELECT coalesce(json_agg(json_build_object('kind', "kind", 'at', ${milliseconds('"at"')}, 'body', "body") ORDER BY "seq"), '[]')
    FROM "LogEntry" WHERE "logId" = $1::uuid AND "audience" = 'counterparties' AND "kind" LIKE 'roster.%'
  ), 'people', (
    SELECT coalesce(json_agg(person), '[]') FROM (
      SELECT "id", "username", "name", "organisationId", "roles", "caps", "disabledAt" IS NOT NULL AS "disabled",
        EXISTS (SELECT FROM "Founder" f WHERE f."personId" = p."id") AS "founder"
      FROM "Person" p WHERE "organisationId" = $1::uuid
    ) person
  ), 'keys', (
    SELECT coalesce(json_agg(key), '[]') FROM (
      SELECT k."fingerprint", k."algorithm", k."publicKey", k."personId", k."status",
        ${milliseconds('k."admittedAt"')} AS "admittedAt", ${milliseconds('k."endedAt"')} AS "endedAt"
      FROM "SigningKey" k JOIN "Person" p ON p."id" = k."personId" WHERE p."organisationId" = $1::uuid
    ) key
  ))::text AS json`;

/** Those that only one side has, or that the two have differently. Where the log has one, it is the log's. */
function differing<T>(logged: Map<string, T>, stored: Map<string, T>): T[] {
  const differs = ([id]: [string, T]): boolean => !isDeepStrictEqual(logged.get(id), stored.get(id));
  return [...new Map([...stored, ...logged])].filter(differs).map(([, value]) => value);
}

/** An organisation's people, with their roles and caps, and their keys, against its log. */
export async function* checkRoster(organisationId: string): AsyncGenerator<Mismatch> {
  type Stored = { entries: RosterEntry[]; people: PersonState[]; keys: KeyState[] };
  const { entries, people, keys } = await queryJson<Stored>(db(), ROSTER, organisationId);
  const logged = replayRoster(entries);
  for (const { id, username } of differing(logged.people, new Map(people.map((person) => [person.id, person])))) {
    yield { kind: "personDiffers", record: username, href: `/people/${id}` };
  }
  for (const { personId, fingerprint } of differing(logged.keys, new Map(keys.map((key) => [key.fingerprint, key])))) {
    yield { kind: "keyDiffers", record: fingerprint.slice(0, 16), href: `/people/${personId}` };
  }
}

const ORGANISATION = `
  SELECT o."id"::text AS "record", NULL AS "href" FROM "Organisation" o WHERE o."id" = $1::uuid AND NOT EXISTS (
    SELECT FROM (${entriesOf("organisation.create")}) e
    WHERE e."body" -> 'organisation' = jsonb_build_object('id', o."id", 'kind', o."kind", 'name', o."name")
  )`;

// A call-back is logged in the funds that the key signs for.
const CALL_BACKS = `
  SELECT left(k."fingerprint", 16) AS "record", '/people/' || p."id" AS "href"
  FROM "SigningKey" k JOIN "Person" p ON p."id" = k."personId", LATERAL (
    SELECT coalesce(array_agg(e."body" #>> '{content,custodianId}'), '{}') AS "custodians" FROM "LogEntry" e
    WHERE e."subjectId" = k."id"::text AND e."kind" = 'key.confirm' AND e."body" #>> '{content,key,fingerprint}' = k."fingerprint"
  ) l
  WHERE p."organisationId" = $1::uuid AND NOT (k."confirmedBy"::text[] <@ l."custodians" AND k."confirmedBy"::text[] @> l."custodians")`;

const STOPPED_KEYS = `
  SELECT left(coalesce(l."body" #>> '{key,fingerprint}', s."fingerprint"), 16) AS "record", '/connections/systems' AS "href"
  FROM (${entriesOf("key.stop")}) l
  FULL JOIN (SELECT * FROM "StoppedKey" WHERE "managerId" = $1::uuid) s ON s."fingerprint" = l."body" #>> '{key,fingerprint}'
  WHERE (s."systemId"::text, s."publicKey", s."stoppedAt") IS DISTINCT FROM (l."subjectId", l."body" #> '{key,publicKey}', l."at")`;

// Shutting a person out revokes their tokens with no entry for each, so a token may be revoked without one.
const TOKENS = `
  SELECT t."id"::text AS "record", '/connections/tokens' AS "href" FROM "ApiToken" t JOIN "Person" p ON p."id" = t."personId"
  WHERE p."organisationId" = $1::uuid AND t."revokedAt" IS NULL AND NOT coalesce((
    SELECT bool_and(e."kind" = 'token.issue' AND (e."actorId", e."body" -> 'scopes', (e."body" ->> 'expiresAt')::timestamptz)
      IS NOT DISTINCT FROM (t."personId", to_jsonb(t."scopes"), t."expiresAt"))
    FROM (${entriesOf("token.issue", "token.revoke")}) e WHERE e."subjectId" = t."id"::text
  ), false)`;

export const ROSTER_COMPARISONS: Comparisons = {
  organisationDiffers: ORGANISATION,
  keyDiffers: CALL_BACKS,
  systemKeyDiffers: STOPPED_KEYS,
  tokenDiffers: TOKENS,
};
