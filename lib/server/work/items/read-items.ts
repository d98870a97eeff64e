import { shortTitleOf } from "@/lib/domain/platform/short-name";
import { mostUrgentFirst } from "@/lib/domain/work/work-item";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { sharedReading } from "@/lib/server/platform/shared-reading";
import { type Mark, readMark } from "@/lib/server/work/changes";
import type { Organisation } from "@/lib/server/work/organisation";
import { minuteOf, type Place, refreshItems } from "./refresh-items";
import type { Item } from "./source";
import { INBOX_SOURCES } from "./sources";

export const IS_NOT_DISMISSED = `NOT EXISTS (
  SELECT FROM "WorkDismissal" d WHERE d."organisationId" = w."organisationId" AND d."key" = w."item" ->> 'key')`;

const STORED = `
  SELECT coalesce(json_agg(w."item" ORDER BY w."source", w."rank", w."digest"), '[]')::text AS json
  FROM "WorkItem" w WHERE w."organisationId" = $1::uuid AND w."place" = $2 AND ${IS_NOT_DISMISSED}`;

/** An organisation's items, with every write that has been committed. While nothing changes, it costs one query. */
export async function readItems<Found>(
  organisation: Organisation,
  place: Place<Found>,
  order?: (a: Found, b: Found) => number,
): Promise<readonly Found[]> {
  type Reading = { mark: Mark; minute: number; items: Found[] };
  const { items } = await sharedReading<Reading>(`${place.name} ${organisation.id}`, async (last) => {
    const { mark, reader } = await readMark(organisation.id, last?.mark);
    const minute = minuteOf(reader.now);
    if (last?.mark.total === mark.total && last.mark.epoch === mark.epoch && last.minute === minute) return last;
    await refreshItems(reader, organisation, place, mark);
    const stored = await queryJson<Found[]>(reader.tx, STORED, organisation.id, place.name);
    return { mark, minute, items: order ? stored.sort(order) : stored };
  });
  return items;
}

/** People know a fund by its short name, so a sentence that gives its code gives that first. */
function withFundName(item: Item, names: Map<string, string>): Item {
  const code = String(item.params?.fundCode ?? item.params?.code ?? "");
  const name = names.get(code);
  const named = name && shortTitleOf({ code, name });
  return named ? { ...item, params: { ...item.params, code: named, fundCode: named } } : item;
}

export const INBOX: Place<Item> = { name: "inbox", sources: INBOX_SOURCES, finish: withFundName };

export const itemsAt = (organisation: Organisation): Promise<readonly Item[]> =>
  readItems(organisation, INBOX, mostUrgentFirst);
