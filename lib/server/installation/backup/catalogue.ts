import type { SqlSession } from "@/lib/server/platform/database/connection";

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

/** For a long transaction that reads or writes values as text, whatever the server's own defaults are. */
export const PLAIN_TEXT_FORMS = `
  SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'; SET LOCAL IntervalStyle = 'postgres';
  SET LOCAL bytea_output = 'hex'; SET LOCAL extra_float_digits = 3;
  SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;

export const OWN_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** SQL that leaves out what an extension brought, which a hosted database may have from the start. */
export const notOfExtension = (oid: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend WHERE objid = ${oid} AND deptype = 'e')`;

const TABLES = `
  SELECT c.relname::text AS name,
    json_agg(json_build_object('name', a.attname, 'type', format_type(a.atttypid, a.atttypmod)) ORDER BY a.attnum) AS columns
  FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
  WHERE c.relnamespace = ${OWN_SCHEMA} AND c.relkind = 'r' AND c.relname <> 'Migration' AND ${notOfExtension("c.oid")}
  GROUP BY c.relname ORDER BY c.relname`;

/** Asked of the database, so that no new table can be forgotten. The job queue has its own schema, and is left out. */
export async function listTables(session: SqlSession): Promise<Table[]> {
  return (await session.query<Table>(TABLES)).rows;
}

export async function hasTable(session: SqlSession, name: string): Promise<boolean> {
  return (await session.query("SELECT 1 WHERE to_regclass($1) IS NOT NULL", [quoted(name)])).rows.length > 0;
}
