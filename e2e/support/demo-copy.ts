import path from "node:path";
import { queryValue } from "@/scripts/scratch-database";
import { createStorage, type ScratchStorage, type Storage } from "@/tests/support/storage";

/** The demo's clock has gone on ticking since the template was made, so each copy's is put back by as much. */
export async function copyDemo(): Promise<ScratchStorage> {
  // Outside a test run there is no template, and the server loads the sample data itself.
  if (!process.env.E2E_TEMPLATE) return createStorage();
  const { madeAt, ...template } = JSON.parse(process.env.E2E_TEMPLATE);
  const storage = await createStorage(template);
  await turnClockBack(storage, Date.now() - madeAt);
  return storage;
}

export async function turnClockBack({ dataDir, database }: Storage, ms: number): Promise<void> {
  const statement = `UPDATE "Installation" SET "clockOffsetMs" = "clockOffsetMs" - ${Math.round(ms)}`;
  if (database) return queryValue(database.url, statement);
  const { PGlite } = await import("@electric-sql/pglite");
  const embedded = await PGlite.create(path.join(dataDir, "database"));
  await embedded.exec(statement).finally(() => embedded.close());
}
