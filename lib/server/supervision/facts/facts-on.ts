import { subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import { type Facts, PARTY_ROLES } from "@/lib/domain/agreements/limits/vocabulary";
import { applyChanges, type FactChanges, fundSubject } from "@/lib/domain/supervision/facts/stated-facts";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";

/** OFFSET 0 keeps it one index probe for each subject, whatever the planner knows of a table just filled. */
const CHANGES = `
  SELECT coalesce(json_agg(json_build_array(s."key", c."facts") ORDER BY c."effectiveFrom" COLLATE "C", c."seq"), '[]')::text AS json
  FROM json_array_elements_text($2::text::json) s("key"), LATERAL (
    SELECT "facts", "effectiveFrom", "seq" FROM "FactChange"
    WHERE "organisationId" = $1::text::uuid AND "subject" = s."key" AND "seq" <= $4::text::int AND "effectiveFrom" <= $3::text
    OFFSET 0
  ) c`;

/** Few enough that parsing one answer holds up no other request. */
const SUBJECTS_AT_ONCE = 2_000;
const LATEST = 2 ** 31 - 1;

/** The facts of exactly these keys. A key of which nothing was ever stated is absent. */
export async function ownFactsOn(
  db: Tx,
  organisationId: string,
  date: string,
  keys: readonly string[],
  upTo: number = LATEST,
): Promise<Map<string, Facts>> {
  const found = new Map<string, Facts>();
  for (let at = 0; at < keys.length; at += SUBJECTS_AT_ONCE) {
    const some = JSON.stringify(keys.slice(at, at + SUBJECTS_AT_ONCE));
    const rows = await queryJson<[string, FactChanges][]>(db, CHANGES, organisationId, some, date, String(upTo));
    for (const [key, changes] of rows) found.set(key, applyChanges(found.get(key) ?? {}, changes));
  }
  return found;
}

/**
 * What an organisation has stated of these codes and names, and of the parties that those facts name, by `subjectKey`.
 * `upTo` is a `factsWatermark`: later entries are left out.
 */
export async function factsOn(
  db: Tx,
  organisationId: string,
  date: string,
  subjects: Iterable<string>,
  upTo?: number,
): Promise<Map<string, Facts>> {
  const keys = new Set([...subjects].map(subjectKey));
  const found = await ownFactsOn(db, organisationId, date, [...keys], upTo);
  const names = new Set([...found.values()].flatMap((facts) => PARTY_ROLES.flatMap((role) => facts[role] ?? [])));
  const parties = [...new Set([...names].map((name) => subjectKey(String(name))))].filter((key) => !keys.has(key));
  for (const [key, facts] of await ownFactsOn(db, organisationId, date, parties, upTo)) found.set(key, facts);
  return found;
}

/** Funds' own facts, by their ids. */
export async function fundFactsOn(
  db: Tx,
  organisationId: string,
  date: string,
  fundIds: readonly string[],
  upTo?: number,
): Promise<Map<string, Facts>> {
  const found = await ownFactsOn(db, organisationId, date, [...new Set(fundIds)].map(fundSubject), upTo);
  return new Map(fundIds.map((id) => [id, found.get(fundSubject(id)) ?? {}]));
}

/** The organisation's latest entry, or 0. Read it first and pass it as `upTo`, and the same facts can be had again. */
export async function factsWatermark(db: Tx, organisationId: string): Promise<number> {
  const { _max } = await db.factBatch.aggregate({ where: { organisationId }, _max: { seq: true } });
  return _max.seq ?? 0;
}
