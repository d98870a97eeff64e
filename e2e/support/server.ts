import { type Accounts, readAccounts } from "@/scripts/api-client";
import { freePort } from "@/scripts/free-port";
import { DEMO_START, Instance } from "@/scripts/instance";
import { createStorage, environmentOf, type Storage } from "@/tests/support/storage";
import { copyDemo, turnClockBack } from "./demo-copy";

/** The demo with its sample data, the one with 150 funds, or a real installation with nothing in it. */
export type Installation = "demo" | "large" | "empty";

const COMMANDS = { demo: "demo", large: "demo --large", empty: "start" } as const;

export type App = {
  url: string;
  /** From demo.json, by username. An empty installation has none. */
  accounts: Accounts;
  /** All that the server has printed so far. */
  output(): string;
  stop(): Promise<unknown>;
};

/** A server on storage of its own, or the running demo that E2E_URL and E2E_DATA_DIR name. */
export async function startApp(installation: Installation): Promise<App> {
  const { E2E_URL, E2E_DATA_DIR } = process.env;
  if (E2E_URL && installation !== "empty") {
    if (!E2E_DATA_DIR) throw new Error("With E2E_URL, set E2E_DATA_DIR to that server's DATA_DIR.");
    const accounts = await readAccounts(E2E_DATA_DIR);
    return { url: new URL(E2E_URL).origin, accounts, output: () => "", stop: async () => {} };
  }

  // A real installation is on the embedded database, as `npm start` is with no settings.
  const embedded = installation === "empty";
  const storage = installation === "demo" ? await copyDemo() : await createStorage(undefined, { embedded });
  try {
    if (installation === "empty") await prepareEmpty(storage);
    const app = await startServer(installation, storage);
    return { ...app, stop: () => app.stop().finally(storage.remove) };
  } catch (error) {
    await storage.remove();
    throw error;
  }
}

/** Every write follows the stored clock, so from its first this installation works on the demo's day, not today. */
async function prepareEmpty(storage: Storage): Promise<void> {
  await (await startServer("empty", storage)).stop();
  await turnClockBack(storage, Date.now() - Date.parse(DEMO_START));
}

export async function startServer(installation: Installation, storage: Storage): Promise<App> {
  const settings = { ...environmentOf(storage), PORT: String(await freePort()) };
  const instance = new Instance(settings, COMMANDS[installation]);
  await instance.start();
  return {
    url: instance.url,
    accounts: installation === "empty" ? {} : await readAccounts(storage.dataDir),
    output: () => instance.output,
    stop: () => instance.stop(),
  };
}
