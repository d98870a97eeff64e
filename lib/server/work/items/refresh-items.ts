import { createHash } from "node:crypto";
import { type Actor, ROLES_BY_KIND } from "@/lib/domain/platform/actor";
import { topicOf } from "@/lib/domain/platform/live-change";
import { beijingDate, MINUTE_MS } from "@/lib/domain/platform/time";
import { queryJson } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";
import { type Change, changesSince, type Mark } from "@/lib/server/work/changes";
import type { Organisation } from "@/lib/server/work/organisation";
import type { Asking, Source, Sources } from "./source";
import { bearsOnWork } from "./who-is-told";

/** The inbox's items and the calendar's are kept apart, so that the bell never waits for a month's duties. */
export interface Place<Found> {
  name: Stored.WorkPlace;
  sources: Sources<Found>;
  /** Completes what the sources found, before it is stored. */
  finish?(found: Found, funds: Map<string, string>): Found;
}

/** Raise it when a stored item changes shape: they are then all worked out again. */
const FORMAT = 2;
const NOBODY = "00000000-0000-0000-0000-000000000000";

export const minuteOf = (now: Date): number => Math.floor(+now / MINUTE_MS);

// Nothing is locked while items are worked out. Of two instances that do so at once, one alone takes the next turn.
const SAVE = `
  WITH given AS (SELECT $1::text::jsonb AS g), won AS (
    INSERT INTO "WorkMark" SELECT m.* FROM given, jsonb_populate_record(NULL::"WorkMark", g -> 'mark') m
    ON CONFLICT ("organisationId", "place") DO UPDATE
      SET ("turn", "format", "minute", "mark") = (excluded."turn", excluded."format", excluded."minute", excluded."mark")
      WHERE "WorkMark"."turn" = excluded."turn" - 1
    RETURNING "organisationId", "place"
  ), found AS (
    SELECT won.*, i.* FROM won, given, jsonb_to_recordset(g -> 'items') i("digest" text, "source" text, "fundId" uuid, "rank" int, "item" jsonb)
  ), gone AS (
    DELETE FROM "WorkItem" w USING won, given
    WHERE (w."organisationId", w."place") = (won."organisationId", won."place")
      AND (g -> 'asked' = 'null' OR g -> 'asked' -> w."source" = 'null' OR g -> 'asked' -> w."source" ? w."fundId"::text)
      AND w."digest" NOT IN (SELECT "digest" FROM found)
  ), added AS (
    INSERT INTO "WorkItem" ("organisationId", "place", "digest", "source", "fundId", "rank", "item")
    SELECT * FROM found ON CONFLICT DO NOTHING
  )
  SELECT (count(*) > 0)::text AS json FROM won`;

function bearsOn({ follows, followsInstructions }: Source<unknown>, kind: string): boolean {
  if (!bearsOnWork(kind)) return false;
  if (kind === "fund.close") return true;
  const topic = topicOf(kind);
  return topic === "instruction" ? followsInstructions === true : (follows?.includes(topic) ?? true);
}

/** The funds to ask a source about: null for all of them. Undefined if it need not be asked. */
function reachOf(source: Source<unknown>, changes: Change[] | null, ticked: boolean): string[] | null | undefined {
  if (!changes || (ticked && source.byClock)) return null;
  const bearing = changes.filter(({ kinds }) => kinds.some((kind) => bearsOn(source, kind)));
  if (bearing.length === 0) return undefined;
  return source.byFund && bearing.every(({ fund }) => fund) ? [...new Set(bearing.map(({ logId }) => logId))] : null;
}

async function askingFor(reader: Reader, { id, kind }: Organisation): Promise<Asking & { names: Map<string, string> }> {
  const of = { organisationId: id, organisationKind: kind, organisationName: "" };
  const funds = await queryJson<[id: string, code: string, name: string, absentSide: string | null][]>(
    reader.tx,
    `SELECT coalesce(json_agg(ARRAY["id"::text, "code", "name", "absentSide"]), '[]')::text AS json
     FROM "Fund" WHERE $1::uuid IN ("managerId", "custodianId") AND "status" = 'open' AND "closedOn" IS NULL`,
    id,
  );
  let people: Promise<Actor[]> | undefined;
  const loadPeople = async (): Promise<Actor[]> => {
    const select = { id: true, username: true, name: true, roles: true, caps: true };
    const where = { organisationId: id, disabledAt: null };
    const found = await reader.tx.person.findMany({ where, select, orderBy: { id: "asc" } });
    return found.map((person) => ({ ...person, ...of }));
  };
  return {
    ...reader,
    actor: { id: NOBODY, username: "", name: "", roles: [...ROLES_BY_KIND[kind]], caps: null, ...of },
    today: beijingDate(reader.now),
    fundIds: funds.map(([fundId]) => fundId),
    aloneIds: funds.filter(([, , , absentSide]) => absentSide === "custodian").map(([fundId]) => fundId),
    names: new Map(funds.map(([, code, name]) => [code, name])),
    people: () => (people ??= loadPeople()),
  };
}

/** Brings an organisation's stored items up to `mark`. It takes no fund's lock, so no payment waits for it. */
export async function refreshItems<Found>(
  reader: Reader,
  organisation: Organisation,
  place: Place<Found>,
  mark: Mark,
): Promise<void> {
  const at = { organisationId: organisation.id, place: place.name };
  const minute = minuteOf(reader.now);
  for (;;) {
    const stored = await reader.tx.workMark.findUnique({ where: { organisationId_place: at } });
    const before = stored?.format === FORMAT ? stored : null;
    const ticked = before?.minute !== minute;
    if (before?.mark.epoch === mark.epoch && before.mark.total >= mark.total && !ticked) return;

    const changes = await changesSince(before?.mark, mark);
    const asked = Object.entries(place.sources).flatMap(([name, source]) => {
      const fundIds = source.for.includes(organisation.kind) ? reachOf(source, changes, ticked) : undefined;
      return fundIds === undefined ? [] : { name, source, fundIds };
    });
    const asking = asked.length > 0 ? await askingFor(reader, organisation) : undefined;
    const items = [];
    // One at a time, so that a rebuild takes one connection and leaves the rest to payments.
    for (const { name, source, fundIds } of asked) {
      if (!asking) break;
      const running = asking.fundIds.filter((id) => fundIds?.includes(id) ?? true);
      for (const [rank, one] of (await source.read({ ...asking, fundIds: running })).entries()) {
        const item = place.finish?.(one, asking.names) ?? one;
        const digest = createHash("sha256")
          .update(JSON.stringify([name, item]))
          .digest("base64url");
        items.push({ digest, source: name, fundId: one.fundId ?? null, rank, item });
      }
    }
    const saving = {
      mark: { ...at, turn: (stored?.turn ?? 0) + 1, format: FORMAT, minute, mark },
      asked: changes && Object.fromEntries(asked.map(({ name, fundIds }) => [name, fundIds])),
      items,
    };
    if (await queryJson<boolean>(reader.tx, SAVE, JSON.stringify(saving))) return;
  }
}
