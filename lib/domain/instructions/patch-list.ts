import {
  comparing,
  isTextOrder,
  type ListRow,
  needsDatabase,
  type Order,
  type RowFilter,
  rowTest,
  type Viewer,
} from "./list-row";

/** One page of a list, as the server read it. */
export interface RowPage {
  rows: ListRow[];
  filter: RowFilter & { order: Order };
  viewer: Viewer;
  /** There are rows beyond the last. */
  more: boolean;
}

/** A page that has grown to this many times its length, or lost this share of it, is read again. */
const MOST_DRIFT = 2;
const USUAL_LENGTH = 50;

/**
 * The page as it stands after the changes heard of since. `outdated` says that only the server can tell the rest: its
 * filter or order needs the database, or it has emptied while more wait beyond it.
 */
export function patchList(
  { rows, filter, viewer, more }: RowPage,
  heard: ReadonlyMap<string, ListRow>,
): { rows: ListRow[]; outdated: boolean } {
  const read = new Map(rows.map((row) => [row.id, row]));
  const news = [...heard.values()].filter(({ id, version }) => version >= (read.get(id)?.version ?? 0));
  if (news.length === 0) return { rows, outdated: false };
  const byText = isTextOrder(filter.order);
  const compare = byText ? (): number => 0 : comparing(filter.order);
  const [passes, unsure] = [rowTest(filter, viewer), byText || needsDatabase(filter)];
  const last = more ? rows.at(-1) : undefined;
  const shown = new Map(read);
  let outdated = false;
  for (const row of news) {
    const belongs = passes(row) && (!last || compare(row, last) <= 0);
    if (!belongs) shown.delete(row.id);
    else if (!unsure || read.has(row.id)) shown.set(row.id, row);
    outdated ||= unsure && belongs && row.version !== read.get(row.id)?.version;
  }
  const drifted = shown.size > MOST_DRIFT * USUAL_LENGTH || (more && shown.size * MOST_DRIFT < rows.length);
  return { rows: [...shown.values()].sort(compare), outdated: outdated || drifted };
}
