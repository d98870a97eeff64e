import { providePostgres } from "@/scripts/provide-postgres";
import { createStorage } from "@/tests/support/storage";
import { startServer } from "./server";

const OPTIMISE_LESS = new URL("optimise-less.mjs", import.meta.url);

/** Loads the demo once. Each server then starts from a copy of it. */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --import=${OPTIMISE_LESS.href}`;
  if (process.env.E2E_URL) return undefined;
  const removePostgres = await providePostgres();
  const template = await createStorage();
  const remove = (): Promise<void> => template.remove().finally(removePostgres);
  try {
    await (await startServer("demo", template)).stop();
  } catch (error) {
    await remove();
    throw error;
  }
  Object.assign(process.env, { E2E_TEMPLATE: JSON.stringify({ ...template, madeAt: Date.now() }), HUFU_PREBUILT: "1" });
  return remove;
}
