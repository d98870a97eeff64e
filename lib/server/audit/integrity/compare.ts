import type { Mismatch } from "@/lib/server/audit/evidence/log-alarm";
import { db } from "@/lib/server/platform/runtime";

/**
 * For each kind of alarm, SQL that gives the `record` and `href` of whatever differs from the log whose id is $1. Each
 * is one statement, and so sees the tables and the log at one moment.
 */
export type Comparisons = Record<string, string>;

/** `limit` bounds each kind. */
export async function* compare(logId: string, comparisons: Comparisons, limit: number): AsyncGenerator<Mismatch> {
  for (const [kind, sql] of Object.entries(comparisons)) {
    const rows = await db().$queryRawUnsafe<{ record: string; href: string | null }[]>(
      `SELECT DISTINCT * FROM (${sql}) differing ORDER BY 1 LIMIT ${limit}`,
      logId,
    );
    for (const { record, href } of rows) yield { kind, record, href: href ?? undefined };
  }
}

/** SQL for the entries of that log that are of these kinds. */
export const entriesOf = (...kinds: string[]): string =>
  `SELECT * FROM "LogEntry" WHERE "logId" = $1::uuid AND "kind" IN (${kinds.map((kind) => `'${kind}'`).join(", ")})`;

/** SQL for that fund's code. */
export const FUND_CODE = `(SELECT "code" FROM "Fund" WHERE "id" = $1::uuid)`;
