import { randomUUID } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { BACKUP_FORMAT, type BackupHeader, type BackupPart, encodeBackup } from "@/lib/formats/backup-file";
import type { Sql, SqlSession } from "@/lib/server/platform/database/connection";
import { readMigrations, requireKnown } from "@/lib/server/platform/database/migrate";
import { StartupError } from "@/lib/server/platform/startup-error";
import { hasTable, listTables, PLAIN_TEXT_FORMS, quoted, type Table } from "./catalogue";
import { describeSecrets } from "./kept-secrets";
import { requireNoUnfinishedRestore } from "./target";

const FETCH_BYTES = 8 * 2 ** 20;
const FETCH_ROWS = 1_000;

const SEQUENCES = `
  SELECT sequencename::text AS name, last_value::text AS value FROM pg_sequences
  WHERE schemaname = current_schema() AND last_value IS NOT NULL`;

async function readHeader(session: SqlSession, dataDir: string): Promise<BackupHeader> {
  const installations = (await hasTable(session, "Installation"))
    ? await session.query<{ id: string; demo: boolean; clockOffsetMs: string }>(`SELECT * FROM "Installation"`)
    : undefined;
  const installation = installations?.rows[0];
  if (!installation) throw new StartupError("This database holds no installation. Check DATABASE_URL and DATA_DIR.");
  await requireNoUnfinishedRestore(session);
  const { rows: migrations } = await session.query<BackupHeader["migrations"][number]>(
    `SELECT "name", "checksum" FROM "Migration" ORDER BY "name"`,
  );
  requireKnown("database", migrations, await readMigrations());
  return {
    format: BACKUP_FORMAT,
    installationId: installation.id,
    demo: installation.demo,
    takenAt: new Date(Date.now() + Number(installation.clockOffsetMs)).toISOString(),
    migrations,
    sequences: (await session.query<BackupHeader["sequences"][number]>(SEQUENCES)).rows,
    secrets: await describeSecrets(dataDir),
  };
}

/** A thousand stored files would not fit in memory. Their lengths are known without reading them. */
async function rowsPerFetch(session: SqlSession, { name, columns }: Table): Promise<number> {
  const lengths = columns
    .filter(({ type }) => type === "bytea" || type === "text")
    .map((column) => `coalesce(octet_length(${quoted(column.name)}), 0)`);
  const { rows } = await session.query<{ widest: number | null }>(
    `SELECT max(${["1", ...lengths].join(" + ")}) AS widest FROM ${quoted(name)}`,
  );
  return Math.min(FETCH_ROWS, Math.ceil(FETCH_BYTES / (rows[0]?.widest ?? 1)));
}

async function* readParts(session: SqlSession): AsyncGenerator<BackupPart> {
  for (const table of await listTables(session)) {
    const columns = table.columns.map(({ name }) => name);
    const count = await rowsPerFetch(session, table);
    const values = columns.map((name) => `${quoted(name)}::text`).join(", ");
    await session.exec(
      `DECLARE backup NO SCROLL CURSOR FOR SELECT to_json(ARRAY[${values}])::text AS line FROM ${quoted(table.name)}`,
    );
    for (let more = true; more;) {
      const { rows } = await session.query<{ line: string }>(`FETCH ${count} FROM backup`);
      yield { table: table.name, columns, rows: rows.map(({ line }) => line) };
      more = rows.length === count;
    }
    await session.exec("CLOSE backup");
  }
}

/** Writes every table as it stood at one moment, holding up no writer. The file appears only once it is whole. */
export async function takeBackup(sql: Sql, dataDir: string, file: string): Promise<BackupHeader> {
  if (existsSync(file)) throw new StartupError(`${file} exists, and a backup never replaces a file. Give a new name.`);
  const draft = `${file}.${randomUUID()}.partial`;
  try {
    const header = await sql.transaction(async (session) => {
      await session.exec(`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY; ${PLAIN_TEXT_FORMS}`);
      const described = await readHeader(session, dataDir);
      const output = createWriteStream(draft, { mode: 0o600, flush: true });
      await pipeline(encodeBackup(described, readParts(session)), createGzip(), output);
      return described;
    });
    await rename(draft, file);
    return header;
  } finally {
    await rm(draft, { force: true });
  }
}
