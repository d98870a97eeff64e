import { rm } from "node:fs/promises";
import { makeDataDir, startServer } from "./server";

/** Loads the demo once. Each spec file then starts from a copy of its folder. */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.E2E_URL) return undefined;
  const dataDir = await makeDataDir();
  const remove = (): Promise<void> => rm(dataDir, { recursive: true, force: true });
  try {
    await (await startServer("demo", dataDir)).stop();
  } catch (error) {
    await remove();
    throw error;
  }
  Object.assign(process.env, {
    E2E_TEMPLATE_DIR: dataDir,
    E2E_TEMPLATE_MADE_AT: String(Date.now()),
    HUFU_PREBUILT: "1",
  });
  return remove;
}
