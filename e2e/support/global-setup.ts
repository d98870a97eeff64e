import path from "node:path";
import { postgresProgram, startScratchPostgres } from "@/scripts/scratch-postgres";
import { startServer } from "./server";
import { makeStorage } from "./storage";

/**
 * Loads the demo once. Each spec file then starts from a copy of it. Where Debian's PostgreSQL is installed the
 * copies are made there, since the embedded database takes several times as long to start and to answer.
 */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.E2E_URL) return undefined;
  const postgres = path.isAbsolute(postgresProgram("initdb")) ? await startScratchPostgres() : undefined;
  process.env.E2E_POSTGRES = postgres?.url ?? "";
  const template = await makeStorage();
  const remove = (): Promise<void> => template.remove().finally(postgres?.remove);
  try {
    await (await startServer("demo", template)).stop();
  } catch (error) {
    await remove();
    throw error;
  }
  Object.assign(process.env, { E2E_TEMPLATE: JSON.stringify({ ...template, madeAt: Date.now() }), HUFU_PREBUILT: "1" });
  return remove;
}
