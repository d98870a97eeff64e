import type { SqlSession } from "@/lib/server/platform/database/connection";
import { StartupError } from "@/lib/server/platform/startup-error";
import { hasTable, notOfExtension, OWN_SCHEMA } from "./catalogue";

/** A table that is there from the load until the checks have passed, so that a killed restore is never served. */
const MARKER = "UnfinishedRestore";

const RELATIONS = `FROM pg_class c WHERE relnamespace = ${OWN_SCHEMA} AND ${notOfExtension("c.oid")}`;
const ROUTINES = `FROM pg_proc p WHERE pronamespace = ${OWN_SCHEMA} AND ${notOfExtension("p.oid")}`;

export const markUnfinished = (session: SqlSession): Promise<void> => session.exec(`CREATE TABLE "${MARKER}" ()`);
export const markFinished = (session: SqlSession): Promise<void> => session.exec(`DROP TABLE "${MARKER}"`);

export async function requireNoUnfinishedRestore(session: SqlSession): Promise<void> {
  if (!(await hasTable(session, MARKER))) return;
  throw new StartupError(
    "A restore into this database has not finished. If it was cut off, restore again into an empty database.",
  );
}

export async function requireEmpty(session: SqlSession): Promise<void> {
  await requireNoUnfinishedRestore(session);
  const { rows } = await session.query(
    `SELECT 1 ${RELATIONS} UNION SELECT 1 ${ROUTINES} UNION SELECT 1 FROM pg_namespace WHERE nspname = 'pgboss'`,
  );
  if (rows.length > 0)
    throw new StartupError("The database is not empty. Restore into a new DATABASE_URL or DATA_DIR.");
}

/** Runs a query whose rows are statements, in its column `sql`, and then those statements. */
async function runGenerated(session: SqlSession, query: string): Promise<void> {
  for (const { sql } of (await session.query<{ sql: string }>(query)).rows) await session.exec(sql);
}

/** Takes back a failed restore. All that is there is its own, since it found the database empty. */
export async function emptyAgain(session: SqlSession): Promise<void> {
  await session.exec("DROP SCHEMA IF EXISTS pgboss CASCADE");
  await runGenerated(
    session,
    `SELECT format('DROP %s IF EXISTS %s CASCADE', CASE relkind WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END, c.oid::regclass) AS sql
     ${RELATIONS} AND relkind IN ('r', 'S')`,
  );
  await runGenerated(
    session,
    `SELECT format('DROP ROUTINE IF EXISTS %s CASCADE', p.oid::regprocedure) AS sql ${ROUTINES}`,
  );
}
