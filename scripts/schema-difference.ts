import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
  type SqlResultSet,
} from "@prisma/driver-adapter-utils";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import { connect } from "@/lib/server/platform/database/connect";
import type { Connection, Sql } from "@/lib/server/platform/database/connection";
import { migrate, type Migration } from "@/lib/server/platform/database/migrate";
import { createScratchDatabase } from "./scratch-database";

const SCHEMA_FOLDER = path.resolve("prisma/schema");
const CHAR_OID = 18;
const TEXT_OID = 25;

/**
 * The SQL that takes a database from `migrations` to prisma/schema, or "" when they agree.
 * What only hand-written SQL can say is left alone: triggers, checks, partial, expression and GIN indexes, and foreign
 * keys named `…_ref`, by which a part points at another's table without a relation in the schema.
 */
export async function schemaDifference(migrations: Migration[]): Promise<string> {
  const dataDir = await mkdtemp(path.join(tmpdir(), "hufu-schema-"));
  const serverUrl = process.env.TEST_DATABASE_URL;
  const scratch = serverUrl ? await createScratchDatabase(serverUrl) : undefined;
  const connection = await connect({ dataDir, databaseUrl: scratch?.url });
  try {
    await migrate(connection.sql, migrations);
    await dropHandWrittenKeys(connection.sql);
    const kept = await handWrittenIndexes(connection.sql);
    const steps = (await diff(connection)).split(/\n+(?=-- [A-Z]\w+\n)/).map((step) => step.trim());
    return steps
      .filter((step) => !step.startsWith("-- This is an empty migration"))
      .filter((step) => !kept.includes(/DROP INDEX (?:"public"\.)?"(.+)";$/.exec(step)?.[1] ?? ""))
      .join("\n\n");
  } finally {
    await connection.close();
    await scratch?.drop();
    await rm(dataDir, { recursive: true });
  }
}

async function dropHandWrittenKeys(sql: Sql): Promise<void> {
  const { rows } = await sql.query<{ statement: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS statement
     FROM pg_constraint WHERE contype = 'f' AND conname ~ '_ref$'`,
  );
  for (const { statement } of rows) await sql.exec(statement);
}

async function handWrittenIndexes(sql: Sql): Promise<string[]> {
  const { rows } = await sql.query<{ name: string }>(
    `SELECT c.relname AS name FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid JOIN pg_am am ON am.oid = c.relam
     WHERE i.indpred IS NOT NULL OR i.indexprs IS NOT NULL OR am.amname <> 'btree'`,
  );
  return rows.map((row) => row.name);
}

async function diff(connection: Connection): Promise<string> {
  const names = (await readdir(SCHEMA_FOLDER)).filter((name) => name.endsWith(".prisma")).sort();
  const files = await Promise.all(
    names.map(async (name) => ({ path: name, content: await readFile(path.join(SCHEMA_FOLDER, name), "utf8") })),
  );
  const open = async (): Promise<SqlDriverAdapter> => readingCatalogue(await connection.adapter.connect());
  const { provider, adapterName } = connection.adapter;
  const engine = await (
    await loadEngine()
  ).new(
    { datamodels: files.map((file) => [file.path, file.content]) },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory({ provider, adapterName, connect: open, connectToShadowDb: open }),
  );
  const { stdout } = await engine.diff({
    from: { tag: "schemaDatasource", files, configDir: SCHEMA_FOLDER },
    to: { tag: "schemaDatamodel", files },
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout ?? "";
}

/** The package expects a bundler to instantiate its wasm. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const bindings = await import("@prisma/schema-engine-wasm/schema_engine_bg");
  const bytes = await readFile(path.join(path.dirname(entry), "schema_engine_bg.wasm"));
  const { instance } = await WebAssembly.instantiate(bytes, { "./schema_engine_bg.js": bindings });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings.SchemaEngine;
}

type DriverAccess = { performIO(query: SqlQuery): Promise<{ fields: { dataTypeID: number }[] }> };

/** The engine reads catalogue columns of the type "char", which neither adapter knows. They are passed off as text. */
function readingCatalogue(adapter: SqlDriverAdapter): SqlDriverAdapter {
  const driver = adapter as SqlDriverAdapter & DriverAccess;
  const performIO = driver.performIO.bind(driver);
  const queryRaw = driver.queryRaw.bind(driver);
  const characterColumns = new WeakMap<SqlQuery, boolean[]>();

  driver.performIO = async (query) => {
    const result = await performIO(query);
    characterColumns.set(
      query,
      result.fields.map((field) => field.dataTypeID === CHAR_OID),
    );
    for (const field of result.fields) if (field.dataTypeID === CHAR_OID) field.dataTypeID = TEXT_OID;
    return result;
  };
  driver.queryRaw = async (query): Promise<SqlResultSet> => {
    const result = await queryRaw(query);
    const isCharacter = characterColumns.get(query) ?? [];
    return {
      ...result,
      columnTypes: result.columnTypes.map((type, i) => (isCharacter[i] ? ColumnTypeEnum.Character : type)),
    };
  };
  return driver;
}
