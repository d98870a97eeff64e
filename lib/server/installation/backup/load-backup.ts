import { isDeepStrictEqual } from "node:util";
import type { BackupHeader, BackupPart } from "@/lib/formats/backup-file";
import type { SqlSession } from "@/lib/server/platform/database/connection";
import { migrate, type Migration, TAKE_SETUP_LOCK } from "@/lib/server/platform/database/migrate";
import { StartupError } from "@/lib/server/platform/startup-error";
import { listTables, OWN_SCHEMA, PLAIN_TEXT_FORMS, quoted, type Table } from "./catalogue";
import { readBackup } from "./read-backup";
import { markUnfinished, requireEmpty } from "./target";

const FOREIGN_KEYS = `
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS "drop",
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS "add"
  FROM pg_constraint WHERE contype = 'f' AND connamespace = ${OWN_SCHEMA}`;

async function insertRows(session: SqlSession, tables: Table[], { table, columns, rows }: BackupPart): Promise<void> {
  const known = tables.find(({ name }) => name === table)?.columns;
  const values = columns.map((name, index) => {
    const column = known?.find((candidate) => candidate.name === name);
    if (!column) throw new StartupError(`The backup holds ${table}.${name}, which none of its migrations makes.`);
    return `(r ->> ${index})::${column.type}`;
  });
  await session.query(
    `INSERT INTO ${quoted(table)} (${columns.map(quoted).join(", ")}) OVERRIDING SYSTEM VALUE
     SELECT ${values.join(", ")} FROM jsonb_array_elements($1::text::jsonb) r`,
    [`[${rows.join(",")}]`],
  );
}

/**
 * Inside one transaction: builds the schema as it was when the backup was taken, loads the rows, and migrates on.
 * Triggers rest meanwhile, since what they would write is in the backup too. Foreign keys are checked at the end.
 */
export async function loadBackup(
  session: SqlSession,
  file: string,
  header: BackupHeader,
  migrations: Migration[],
): Promise<void> {
  await session.exec(`${PLAIN_TEXT_FORMS}; ${TAKE_SETUP_LOCK}`);
  await requireEmpty(session);
  const migrateTo = (wanted: Migration[]): Promise<unknown> =>
    migrate({ ...session, transaction: (work) => work(session) }, wanted);
  await migrateTo(migrations.filter(({ name }) => header.migrations.some((applied) => applied.name === name)));

  const tables = await listTables(session);
  const { rows: foreignKeys } = await session.query<{ drop: string; add: string }>(FOREIGN_KEYS);
  const forEachTable = (statement: (table: string) => string): Promise<void> =>
    session.exec(tables.map(({ name }) => statement(quoted(name))).join(";"));
  for (const { drop } of foreignKeys) await session.exec(drop);
  // A migration may have put in rows of its own, which the backup has as well.
  await forEachTable((table) => `ALTER TABLE ${table} DISABLE TRIGGER USER; DELETE FROM ${table}`);
  const loaded = await readBackup(file, (part) => insertRows(session, tables, part));
  if (!isDeepStrictEqual(loaded, header)) throw new StartupError(`${file} changed while it was being restored.`);
  await forEachTable((table) => `ALTER TABLE ${table} ENABLE TRIGGER USER; ANALYZE ${table}`);
  for (const { add } of foreignKeys) await session.exec(add);
  for (const { name, value } of header.sequences) {
    await session.query("SELECT setval($1::text::regclass, $2::text::bigint)", [quoted(name), value]);
  }

  await migrateTo(migrations);
  await markUnfinished(session);
}
