import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { freePort } from "@/scripts/free-port";
import { copyDemo, makeStorage, type Storage, turnClockBack } from "./storage";

export const DEMO_START = "2026-03-03T09:30:00+08:00";

const COMMAND = path.join(import.meta.dirname, "../../bin/hufu.mjs");

/** The demo with its sample data, or a real installation with nothing in it. */
export type Installation = "demo" | "empty";

export type Account = { password: string; signingPassword: string; token: string; privateKey: JsonWebKey };

export type App = {
  url: string;
  dataDir: string;
  /** From demo.json, by username. An empty installation has none. */
  accounts: Record<string, Account>;
  /** All that the server has printed so far. */
  output(): string;
  stop(): Promise<void>;
};

/** A server of its own for one spec file, or the running demo that E2E_URL and E2E_DATA_DIR name. */
export async function startApp(installation: Installation): Promise<App> {
  const { E2E_URL, E2E_DATA_DIR } = process.env;
  if (E2E_URL && installation === "demo") {
    if (!E2E_DATA_DIR) throw new Error("With E2E_URL, set E2E_DATA_DIR to that server's DATA_DIR.");
    const accounts = await readAccounts(E2E_DATA_DIR);
    return { url: new URL(E2E_URL).origin, dataDir: E2E_DATA_DIR, accounts, output: () => "", stop: async () => {} };
  }

  const storage = installation === "demo" ? await copyDemo() : await makeStorage();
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

/** Runs the production build as a user would, and waits until it says that it is ready. */
export async function startServer(installation: Installation, { dataDir, databaseUrl }: Storage): Promise<App> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const settings = {
    HOST: "127.0.0.1",
    PORT: String(port),
    PUBLIC_URL: url,
    DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl,
    DEMO_START,
  };
  const child = spawn(process.execPath, [COMMAND, installation === "demo" ? "demo" : "start"], {
    env: { ...process.env, ...settings },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);

  let output = "";
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output += text;
        if (output.includes(`ready at ${url}`)) resolve();
      });
    }
    closed.then(() => reject(new Error(`The server ended before it was ready:\n${output}`)), reject);
  });

  return {
    url,
    dataDir,
    accounts: installation === "demo" ? await readAccounts(dataDir) : {},
    output: () => output,
    async stop() {
      child.kill("SIGTERM");
      await closed;
      process.off("exit", kill);
    },
  };
}

async function readAccounts(dataDir: string): Promise<App["accounts"]> {
  return JSON.parse(await readFile(path.join(dataDir, "demo.json"), "utf8")).accounts;
}
