import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { sha256Hex } from "@/lib/domain/platform/log/sha256";
import { packageRoot } from "@/lib/server/platform/package-root";
import { StartupError } from "@/lib/server/platform/startup-error";
import type { Sql, SqlSession } from "./connection";

export type Migration = { name: string; script: string; checksum: string };
type AppliedMigration = Omit<Migration, "script">;

/** Held to the end of a transaction, so that instances starting together set the database up one at a time. */
export const TAKE_SETUP_LOCK = "SELECT pg_advisory_xact_lock(hashtext('hufu.setup'))";

const CREATE_TABLE = `CREATE TABLE "Migration" (
  "name" TEXT PRIMARY KEY,
  "checksum" TEXT NOT NULL,
  "appliedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
)`;

export function migrationsFolder(): string {
  return path.join(/* turbopackIgnore: true */ packageRoot(), "prisma", "migrations");
}

export async function readMigrations(folder: string = migrationsFolder()): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      const text = await readFile(path.join(/* turbopackIgnore: true */ folder, name, "migration.sql"), "utf8");
      // Git may have changed the line endings at checkout.
      const script = text.replaceAll("\r\n", "\n");
      return { name, script, checksum: sha256Hex(script) };
    }),
  );
}

/** Applies, in order and each in its own transaction, the migrations that the database lacks. Returns their names. */
export async function migrate(sql: Sql, migrations: Migration[]): Promise<string[]> {
  const applied: string[] = [];
  for (;;) {
    const name = await sql.transaction((session) => applyNext(session, migrations));
    if (!name) return applied;
    applied.push(name);
  }
}

/** Refuses a database or a backup whose schema this program did not make. */
export function requireKnown(
  holder: "database" | "backup",
  applied: AppliedMigration[],
  migrations: Migration[],
): void {
  const names = new Set(applied.map(({ name }) => name));
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new StartupError(`The ${holder} is newer than this program (it has migration ${name}). Upgrade Hufu.`);
    }
    if (known.checksum !== checksum) {
      throw new StartupError(`Migration ${name} was changed after this ${holder} applied it. Put the original back.`);
    }
  }
  // Run after a later one, a migration would meet a schema that it was never tested on.
  const skipped = migrations.slice(0, names.size).find(({ name }) => !names.has(name));
  if (skipped) {
    throw new StartupError(
      `The ${holder} lacks migration ${skipped.name} but has later ones. Migrations apply in one order only.`,
    );
  }
}

async function applyNext(session: SqlSession, migrations: Migration[]): Promise<string | undefined> {
  await session.exec(TAKE_SETUP_LOCK);
  const applied = await readApplied(session);
  requireKnown("database", applied, migrations);

  const next = migrations.find((migration) => !applied.some(({ name }) => name === migration.name));
  if (!next) return undefined;
  try {
    await session.exec(next.script);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new StartupError(`Migration ${next.name} failed and was rolled back: ${reason}`, { cause: error });
  }
  await session.query(`INSERT INTO "Migration" ("name", "checksum") VALUES ($1, $2)`, [next.name, next.checksum]);
  return next.name;
}

async function readApplied(session: SqlSession): Promise<AppliedMigration[]> {
  // IF NOT EXISTS would need the right to create tables at every start.
  const missing = await session.query(`SELECT 1 WHERE to_regclass('"Migration"') IS NULL`);
  if (missing.rows.length > 0) await session.exec(CREATE_TABLE);
  const { rows } = await session.query<AppliedMigration>(`SELECT "name", "checksum" FROM "Migration"`);
  return rows;
}
