import type { Side } from "@/lib/domain/platform/actor";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { REJUDGED_DAYS } from "@/lib/domain/supervision/facts/stated-facts";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Write } from "@/lib/server/platform/write";
import { markDue } from "@/lib/server/supervision/runs/mark-due";

/** The latest table is what the board shows and a payment is checked on, however old it is. */
const DAYS = `
  SELECT coalesce(json_agg(d ORDER BY d."fundId", d."side", d."date"), '[]')::text AS json FROM (
    SELECT DISTINCT t."fundId", t."side", t."date"
    FROM unnest($1::text::uuid[]) f("id"), unnest($2::text::text[]) s("side"), LATERAL (
      SELECT "fundId", "side", "date" FROM "HoldingsTable"
      WHERE "fundId" = f."id" AND "side" = s."side" AND "date" >= greatest($3::text, least($4::text, (
        SELECT max("date") FROM "HoldingsTable" WHERE "fundId" = f."id" AND "side" = s."side"
      )))
    ) t
  ) d`;

/** Has the recent days from `from` on judged again, and counts them. It reads an index, and no table's holdings. */
export async function rejudgeFrom(
  w: Write,
  fundIds: readonly string[],
  sides: readonly Side[],
  from: string,
): Promise<number> {
  const earliest = addDays(beijingDate(w.now), -REJUDGED_DAYS);
  type Day = { fundId: string; side: Side; date: string };
  const days = await queryJson<Day[]>(w.tx, DAYS, sqlArray(fundIds), sqlArray(sides), from, earliest);
  for (const day of days) markDue(w, day);
  return days.length;
}
