import { randomUUID } from "node:crypto";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import type { Entered } from "@/lib/domain/supervision/holdings/entry";
import { pace } from "@/lib/formats/pace";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";
import { requireNoProblems } from "@/lib/server/accounting/valuation/vet-valuations";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { type Write, write } from "@/lib/server/platform/write";
import type { BookTable } from "./stored-tables";
import { type NamedDay, vetDays, type Vetted } from "./vet-days";

/** Those who enter net assets bring the books too, since one file holds both. */
export const BOOKKEEPERS = VALUERS;

/** The write in which a side enters some funds' days, all or none. */
export async function writeDays<Item extends NamedDay, Result>(
  caller: Caller,
  items: Item[],
  run: (w: Write<Actor>, side: Side, days: Vetted<Item>[]) => Promise<Result>,
): Promise<Result> {
  const { actor } = caller;
  requireRole(actor, ...BOOKKEEPERS);
  const funds = await listOpenFunds(actor, { code: { in: items.map(({ fundCode }) => fundCode) } });
  const fundIds = funds.map(({ id }) => id);
  return write(caller, fundIds, async (w) => {
    const { days, problems } = await vetDays(w, actor, items);
    requireNoProblems(problems);
    // Every day may turn out to be unchanged.
    w.mayLogNothing();
    return run(w, requireSide(actor), days);
  });
}

const lastSql = (table: BookTable): string => `
  SELECT coalesce(json_object_agg(r."fundId" || r."date", t), '{}')::text AS json
  FROM jsonb_to_recordset($1::text::jsonb) r("fundId" uuid, "date" text), LATERAL (
    SELECT "version", "digest" FROM "${table}" WHERE "fundId" = r."fundId" AND "side" = $2 AND "date" = r."date"
    ORDER BY "version" DESC LIMIT 1) t`;

type Day = NamedDay & { fundId: string; fileName?: string };
type Version = { version: number; digest: string };

export const keysOf = (days: Pick<Day, "fundId" | "date">[]): string =>
  JSON.stringify(days.map(({ fundId, date }) => ({ fundId, date })));

/** The version that each day has, or would have with its content: the same content again is no new one. */
export async function versionsOf<D extends Day>(
  { tx }: Pick<Write, "tx">,
  table: BookTable,
  side: Side,
  days: D[],
  contentOf: (day: D) => object,
): Promise<(D & Version & { changed: boolean })[]> {
  const last = await queryJson<Record<string, Version>>(tx, lastSql(table), keysOf(days), side);
  const [versions, turn] = [[], pace()] as [(D & Version & { changed: boolean })[], () => Promise<void>];
  for (const day of days) {
    await turn();
    const [digest, before] = [digestOf(contentOf(day)), last[day.fundId + day.date]];
    const changed = digest !== before?.digest;
    versions.push({ ...day, digest, changed, version: (before?.version ?? 0) + Number(changed) });
  }
  return versions;
}

/** Stages a row for each day whose content has changed. */
export async function storeVersions<D extends Day>(
  w: Write<Actor>,
  { table, side, reason }: { table: BookTable; side: Side; reason?: string },
  days: D[],
  contentOf: (day: D) => object,
): Promise<{ changed: (D & Version)[]; entered: Entered }> {
  const versions = await versionsOf(w, table, side, days, contentOf);
  const insert = `INSERT INTO "${table}" SELECT * FROM jsonb_populate_recordset(NULL::"${table}", $rows)`;
  const changed = versions.filter((day) => day.changed);
  for (const day of changed) {
    const { fundId, date, version, digest, fileName } = day;
    const source = { fileName: fileName || null, reason: reason || null, importedById: w.actor.id, importedAt: w.now };
    w.stage(insert, { id: randomUUID(), fundId, side, date, version, digest, ...source, ...contentOf(day) });
  }
  const items = versions.map(({ fundCode, date, version, changed }) => ({ fundCode, date, version, changed }));
  return { changed, entered: { items } };
}
