import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { migrationsFolder, readMigrations } from "@/lib/server/platform/database/migrate";
import { schemaDifference } from "./schema-difference";

async function writeMigration(name: string): Promise<string | undefined> {
  if (!/^\d{4}_[a-z0-9_]+$/.test(name)) return "Name the migration like this: npm run migration -- 0007_fees";
  const migrations = await readMigrations();
  if (migrations.some((migration) => migration.name === name)) {
    return `${name} exists. If it was never released, delete its folder to write it again.`;
  }
  const script = await schemaDifference(migrations.filter((migration) => migration.name < name));
  if (!script) return "The migrations already give this schema.";
  const file = path.join(migrationsFolder(), name, "migration.sql");
  await mkdir(path.dirname(file));
  await writeFile(file, `${script}\n`);
  console.log(`Wrote ${path.relative(".", file)}`);
}

const problem = await writeMigration(process.argv[2] ?? "");
if (problem) console.error(problem);
process.exitCode = problem ? 1 : 0;
