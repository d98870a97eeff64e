import type { Tx } from "./client";

/**
 * Runs SQL whose one row has one text column, `json`, and parses it. The hot path loads all it needs this way:
 * in one round trip, and without Prisma mapping each column.
 */
export async function queryJson<T>(client: Tx, sql: string, ...parameters: unknown[]): Promise<T> {
  const [row] = await client.$queryRawUnsafe<{ json: string | null }[]>(sql, ...parameters);
  return JSON.parse(row?.json ?? "null") as T;
}

/** A list as one parameter, for `$1::text::uuid[]`. Only for values that need no quoting: ids, dates and numbers. */
export const sqlArray = (values: Iterable<string | number>): string => `{${[...values].join(",")}}`;
