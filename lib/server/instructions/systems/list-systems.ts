import { z } from "zod";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { KEY_ALGORITHMS } from "@/lib/domain/platform/signature";
import { momentText, sha256Text, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { noticeInForceSql } from "@/lib/server/agreements/notices/notice-of";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, now } from "@/lib/server/platform/runtime";

export const SYSTEM_READERS = ["managerAdmin", "custodianAdmin"] as const;

export const systemViewSchema = z.object({
  systemId: uuidText,
  name: z.string(),
  managerName: z.string(),
  algorithm: z.enum(KEY_ALGORITHMS),
  publicKey: z.record(z.enum(["kty", "crv", "x", "y"]), z.string()),
  fingerprint: sha256Text,
  notice: z.object({ id: uuidText, number: z.string() }).describe("The latest that lists this key"),
  fundCodes: z.array(z.string()).describe("The funds whose notice in force lists it"),
  stopped: z.object({ at: momentText, reason: z.string() }).nullable(),
});
export type SystemView = z.infer<typeof systemViewSchema>;

const SYSTEMS = `
  WITH listed AS (
    SELECT n."id", n."number", n."managerId", n."proposedAt", s AS "system", s ->> 'fingerprint' AS "fingerprint"
    FROM "Notice" n, jsonb_array_elements(n."content" -> 'systems') s
    WHERE $1::uuid IN (n."managerId", n."custodianId") AND n."status" IN ('proposed', 'confirmed')
  )
  SELECT coalesce(json_agg(t ORDER BY t."managerName", t."name"), '[]')::text AS json FROM (
    SELECT DISTINCT ON (l."managerId", l."fingerprint")
      l."system" ->> 'systemId' AS "systemId", l."system" ->> 'name' AS "name", l."system" ->> 'algorithm' AS "algorithm",
      l."system" -> 'publicKey' AS "publicKey", l."fingerprint",
      o."name" AS "managerName", json_build_object('id', l."id", 'number', l."number") AS "notice",
      ARRAY(
        SELECT f."code" FROM "Fund" f WHERE f."managerId" = l."managerId" AND (${noticeInForceSql('f."id"', "$2::timestamptz")})
          IN (SELECT "id" FROM listed WHERE "fingerprint" = l."fingerprint") ORDER BY f."code"
      ) AS "fundCodes",
      (SELECT json_build_object('at', k."stoppedAt", 'reason', k."reason") FROM "StoppedKey" k
       WHERE k."managerId" = l."managerId" AND k."fingerprint" = l."fingerprint") AS "stopped"
    FROM listed l JOIN "Organisation" o ON o."id" = l."managerId"
    ORDER BY l."managerId", l."fingerprint", l."proposedAt" DESC
  ) t`;

/** Each key that a notice of this organisation's has given to a system. */
export async function listSystems(actor: Actor): Promise<SystemView[]> {
  if (!hasRole(actor, ...SYSTEM_READERS)) return [];
  const rows = await queryJson<SystemView[]>(db(), SYSTEMS, actor.organisationId, now().toISOString());
  return rows.map(({ stopped, ...row }) => ({
    ...row,
    stopped: stopped && { ...stopped, at: toIso(new Date(stopped.at)) },
  }));
}

export async function findSystemKey(actor: Actor, fingerprint: string): Promise<SystemView> {
  const found = (await listSystems(actor)).find((system) => system.fingerprint === fingerprint);
  if (!found) throw notFound();
  return found;
}
