import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { readSettings, type Settings } from "@/lib/server/platform/settings";
import { createScratchDatabase } from "@/scripts/scratch-database";

/** All that an installation keeps: its data folder and, on PostgreSQL, its database. */
export type Storage = { dataDir: string; database?: { name: string; url: string } };
export type ScratchStorage = Storage & { remove(): Promise<void> };

/** The embedded database runs one transaction at a time, so a race proves something only when this is true. */
export const onPostgres = Boolean(process.env.TEST_DATABASE_URL);

/** New storage: blank, or a copy of a `template` that nothing has open. It is on PostgreSQL if the run has one. */
export async function createStorage(template?: Storage, { embedded = false } = {}): Promise<ScratchStorage> {
  const serverUrl = embedded ? undefined : process.env.TEST_DATABASE_URL;
  const dataDir = await mkdtemp(path.join(tmpdir(), "hufu-test-"));
  if (template) await cp(template.dataDir, dataDir, { recursive: true });
  const scratch = serverUrl ? await createScratchDatabase(serverUrl, template?.database?.name) : undefined;
  return {
    dataDir,
    database: scratch && { name: scratch.name, url: scratch.url },
    async remove() {
      await scratch?.drop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}

export const environmentOf = ({ dataDir, database }: Storage) => ({
  DATA_DIR: dataDir,
  DATABASE_URL: database?.url ?? "",
});

export function settingsFor(storage: Storage, { demo }: { demo: boolean }): Settings {
  return readSettings({ demo }, environmentOf(storage));
}
