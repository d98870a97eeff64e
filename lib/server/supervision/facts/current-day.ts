import type { Actor } from "@/lib/domain/platform/actor";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { db, now } from "@/lib/server/platform/runtime";

/** Longer than any holiday. A fund whose latest table is older has stopped, and holds nobody back. */
const CURRENT_DAYS = 14;

const OLDEST_LATEST = `
  SELECT to_json(min((
    SELECT max("date") FROM "HoldingsTable" WHERE "fundId" = f."id" AND "side" = $2::text AND "date" >= $3::text
  )))::text AS json FROM unnest($1::text::uuid[]) f("id")`;

/** The day that a form offers for new facts. Tables lag, so a fact dated today would settle no fund's latest result. */
export async function currentDay(actor: Actor): Promise<string> {
  const [today, ids] = [beijingDate(now()), sqlArray((await listOpenFunds(actor)).map(({ id }) => id))];
  return (
    (await queryJson<string | null>(db(), OLDEST_LATEST, ids, requireSide(actor), addDays(today, -CURRENT_DAYS))) ??
    today
  );
}
