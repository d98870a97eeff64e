import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import { createScratchDatabase } from "@/scripts/scratch-database";

/** An installation's data folder and its database: an empty `databaseUrl` is the embedded one. */
export type Storage = { dataDir: string; databaseUrl: string };
export type ScratchStorage = Storage & { remove(): Promise<void> };

/** Blank, or a copy of `template`. It is on the run's PostgreSQL, if there is one, unless `embedded` is asked for. */
export async function makeStorage(options: { template?: Storage; embedded?: boolean } = {}): Promise<ScratchStorage> {
  const { template, embedded } = options;
  const dataDir = await mkdtemp(path.join(tmpdir(), "hufu-e2e-"));
  if (template) await cp(template.dataDir, dataDir, { recursive: true });
  const server = embedded ? undefined : process.env.E2E_POSTGRES;
  const source = template?.databaseUrl.split("/").at(-1);
  const database = server ? await createScratchDatabase(server, source) : undefined;
  return {
    dataDir,
    databaseUrl: database?.url ?? "",
    async remove() {
      await database?.drop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}

export async function turnClockBack({ dataDir, databaseUrl }: Storage, ms: number): Promise<void> {
  const statement = `UPDATE "Installation" SET "clockOffsetMs" = "clockOffsetMs" - ${Math.round(ms)}`;
  if (databaseUrl) {
    const client = new pg.Client(databaseUrl);
    await client.connect();
    await client.query(statement).finally(() => client.end());
    return;
  }
  const { PGlite } = await import("@electric-sql/pglite");
  const database = await PGlite.create(path.join(dataDir, "database"));
  await database.exec(statement).finally(() => database.close());
}

/** The demo's clock has gone on ticking since the template was made, so each copy's is put back by as much. */
export async function copyDemo(): Promise<ScratchStorage> {
  const { madeAt, ...template } = JSON.parse(process.env.E2E_TEMPLATE ?? "");
  const storage = await makeStorage({ template });
  await turnClockBack(storage, Date.now() - madeAt);
  return storage;
}
