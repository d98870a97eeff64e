/** Which run of a fund's is meant. By default its latest. */
export interface RunAddress {
  date?: string;
  version?: number;
  side?: string;
}

function withQuery(path: string, query: Record<string, string | number | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export const fundLimitsPath = (code: string, run: RunAddress = {}): string =>
  withQuery(`/limits/${encodeURIComponent(code)}`, { ...run });

/** A limit's id may hold dots and slashes, so it is no part of the path. */
export const limitPath = (
  code: string,
  id: string,
  run: RunAddress & { group?: string; cursor?: number } = {},
): string => withQuery(`/limits/${encodeURIComponent(code)}/limit`, { id, ...run });
