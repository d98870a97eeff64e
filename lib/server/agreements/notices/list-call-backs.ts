import type { CallBack } from "@/lib/domain/identity/views";
import type { Actor } from "@/lib/domain/platform/actor";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { noticeInForceSql } from "./notice-of";

const KEY_CONFIRMATION_FORMAT = 1;

const AWAITING = `
  WITH ours AS (SELECT "id" FROM "Fund" WHERE $1::uuid IN ("managerId", "custodianId") AND "closedOn" IS NULL),
  current AS (
    SELECT (${noticeInForceSql('f."id"', "$2::timestamptz")}) AS "id" FROM ours f
    UNION
    SELECT c."noticeId" FROM "NoticeFund" c JOIN ours f ON f."id" = c."fundId" WHERE c."effectiveAt" > $2::timestamptz
  ),
  awaiting AS (
    SELECT k."id", t."custodianId", array_remove(array_agg(DISTINCT phone), NULL) AS "phones"
    FROM "Notice" t JOIN current USING ("id")
    CROSS JOIN jsonb_array_elements(t."content" -> 'people') named
    JOIN "SigningKey" k ON k."personId" = (named ->> 'personId')::uuid AND k."status" = 'active'
    LEFT JOIN jsonb_array_elements_text(t."content" -> 'channels' -> 'phones') phone ON true
    WHERE k."fingerprint" IS DISTINCT FROM named ->> 'keyFingerprint' AND t."custodianId" <> ALL (k."confirmedBy")
    GROUP BY k."id", t."custodianId"
  )
  SELECT coalesce(json_agg(json_build_object(
    'keyId', k."id", 'manager', m."name", 'custodian', c."name", 'phones', a."phones",
    'content', json_build_object(
      'format', ${KEY_CONFIRMATION_FORMAT}, 'installation', $3::text, 'custodianId', c."id",
      'person', json_build_object('id', p."id", 'username', p."username", 'name', p."name", 'organisationId', m."id"),
      'key', json_build_object('algorithm', k."algorithm", 'publicKey', k."publicKey", 'fingerprint', k."fingerprint")
    )) ORDER BY k."admittedAt", k."id", c."name"), '[]')::text AS json
  FROM awaiting a JOIN "SigningKey" k USING ("id") JOIN "Person" p ON p."id" = k."personId" AND p."disabledAt" IS NULL
  JOIN "Organisation" m ON m."id" = p."organisationId" JOIN "Organisation" c ON c."id" = a."custodianId"`;

/** Admitted keys that differ from what a notice in force, or soon to be, names, and that its custodian has not confirmed. */
export function loadCallBacks({ tx, now, installationId }: Reader, organisationId: string): Promise<CallBack[]> {
  return queryJson(tx, AWAITING, organisationId, now.toISOString(), installationId);
}

/** Those that a custodian must make, or that a manager's people are waiting for. */
export async function listCallBacks(actor: Actor): Promise<CallBack[]> {
  return loadCallBacks(await plainReader(actor), actor.organisationId);
}
