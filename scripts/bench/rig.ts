import { mkdtemp, rm } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { openInstallation } from "@/lib/server/installation/registry";
import { closeRuntime, type Runtime } from "@/lib/server/platform/runtime";
import { readSettings } from "@/lib/server/platform/settings";
import { type Accounts, ApiClient, open, type Payment, readAccounts, type Send, sendTo } from "../api-client";
import { freePort } from "../free-port";
import { DEMO_DAY, Instance } from "../instance";
import { createScratchDatabase, queryValue } from "../scratch-database";
import { until } from "../until";

export interface Sizes {
  /** Of each throughput run. */
  seconds: number;
  soakSeconds: number;
  instructions: number;
  /** In the log that is verified. */
  events: number;
  funds: number;
  screens: number;
  /** Instructions in the auditor's package. */
  packed: number;
}

/** A demo of its own on PostgreSQL, served by the production build. */
export interface Rig {
  instance: Instance;
  dataDir: string;
  databaseUrl: string;
  accounts: Accounts;
  send: Send;
  api: ApiClient;
  /** A file from under /api/v1, as it streams. */
  download(username: string, route: string): Promise<IncomingMessage>;
  /** A payment in one of the five demo funds, with an amount that no other has. */
  payment(fundIndex: number): Payment;
  /** Stops the instance and gives this process the database, for loading in bulk. */
  whileStopped<T>(work: (runtime: Runtime) => Promise<T>): Promise<T>;
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(path.join(tmpdir(), "hufu-bench-"));
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }));
}

const CHECKS_ARE_DONE = `SELECT bool_and("finishedAt" IS NOT NULL) FROM "IntegrityCheck" WHERE "night" IS NOT NULL`;

export function withRig(serverUrl: string, work: (rig: Rig) => Promise<void>): Promise<void> {
  return inScratchFolder(async (dataDir) => {
    const database = await createScratchDatabase(serverUrl);
    const storage = { DATA_DIR: dataDir, DATABASE_URL: database.url };
    const instance = new Instance({ PORT: String(await freePort()), ...storage });
    let cents = 100;
    try {
      await instance.start();
      // A new installation runs the night's integrity check at once, which would otherwise be timed too.
      await until("the integrity check has run", () => queryValue(database.url, CHECKS_ARE_DONE));
      const [accounts, send] = [await readAccounts(dataDir), sendTo(instance.url)];
      await work({
        ...{ instance, dataDir, databaseUrl: database.url, accounts, send, api: new ApiClient(send, accounts) },
        async download(username, route) {
          const headers = { authorization: `Bearer ${accounts[username]?.token}` };
          const answer = await open(instance.url, { method: "GET", path: `/api/v1${route}`, headers });
          if (answer.statusCode !== 200) throw new Error(`${route} was answered ${answer.statusCode}`);
          return answer;
        },
        payment: (fundIndex) => ({
          fundCode: `DEMO0${(fundIndex % 5) + 1}`,
          amount: String(cents++).replace(/\d\d$/, ".$&"),
          payDate: DEMO_DAY,
        }),
        async whileStopped(load) {
          await instance.stop();
          const result = await load(await openInstallation(readSettings({ demo: true }, storage))).finally(
            closeRuntime,
          );
          await instance.start();
          return result;
        },
      });
    } finally {
      await instance.stop();
      await database.drop();
    }
  });
}
