import path from "node:path";
import { afterAll, beforeAll } from "vitest";
import { placeSecrets } from "@/lib/server/installation/backup/kept-secrets";
import { loadBackup } from "@/lib/server/installation/backup/load-backup";
import { readBackup } from "@/lib/server/installation/backup/read-backup";
import { restoreBackup } from "@/lib/server/installation/backup/restore-backup";
import { markFinished } from "@/lib/server/installation/backup/target";
import { openInstallation } from "@/lib/server/installation/registry";
import type { Db } from "@/lib/server/platform/database/client";
import { connect } from "@/lib/server/platform/database/connect";
import { readMigrations } from "@/lib/server/platform/database/migrate";
import { installJobs } from "@/lib/server/platform/jobs";
import { closeRuntime, type Runtime } from "@/lib/server/platform/runtime";
import type { Settings } from "@/lib/server/platform/settings";
import type { Cast } from "@/prisma/demo/cast";
import type { Move } from "@/prisma/demo/lifecycle";
import { type apiClient, type Json, ok } from "../support/api";
import { fixedClock } from "../support/clock";
import { onPostgres, TEST_START, type TestDatabase } from "../support/database";
import { createStorage, type ScratchStorage, settingsFor } from "../support/storage";
import { restoreRewound } from "./rewound";

export { default as FAULTS } from "./0022_compression/faults/records.json";

async function castOf(db: Db): Promise<Cast> {
  const people = await db.person.findMany();
  const accounts = (await db.demoAccount.findMany()).map(({ personId, ...account }) => {
    const { id, username, organisationId } = people.find((person) => person.id === personId)!;
    return [username, { ...account, id, organisationId }];
  });
  const organisationOf = (username: string) => people.find((person) => person.username === username)?.organisationId;
  return {
    accounts: Object.fromEntries(accounts),
    organisations: { manager: organisationOf("maker"), custodian: organisationOf("clerk") },
    funds: Object.fromEntries((await db.fund.findMany()).map(({ code, id }) => [code, id])),
  } as Cast;
}

/** Leaves the database as the release that wrote the backup had it, for the start to migrate. */
async function putInPlace(file: string, settings: Settings) {
  const header = await readBackup(file);
  const released = (await readMigrations()).slice(0, header.migrations.length);
  const { sql, close } = await connect(settings);
  await sql
    .transaction(async (session) => {
      await loadBackup(session, file, header, released);
      await markFinished(session);
    })
    .finally(close);
  await placeSecrets(header, path.dirname(file), settings.dataDir);
}

/**
 * Like `useDatabase`, on what a release stored, with the clock a minute after its backup. It is `upgraded` where it
 * lay, or `restored`, which checks it and holds its funds.
 */
export function useReleased(file: string, how: "upgraded" | "restored" = "upgraded"): TestDatabase {
  const clock = fixedClock(TEST_START);
  let storage: ScratchStorage;
  let runtime: Runtime;
  let cast: Cast;

  beforeAll(async () => {
    storage = await createStorage();
    const settings = settingsFor(storage, { demo: true });
    if (how === "upgraded") await putInPlace(file, settings);
    else await restoreRewound(file, (copy) => restoreBackup(copy, () => settings));
    runtime = await openInstallation(settings, { clock });
    // Shown the stored offset now, the clock is not moved when the first write repeats it.
    clock.setOffset(Number((await runtime.db.installation.findFirstOrThrow()).clockOffsetMs));
    clock.set(new Date(Date.parse((await readBackup(file)).takenAt) + 60_000).toISOString());
    await installJobs();
    runtime.ready = true;
    cast = await castOf(runtime.db);
  });

  afterAll(async () => {
    await closeRuntime();
    await storage?.remove();
  });

  return {
    clock,
    onPostgres,
    get cast() {
      return cast;
    },
    get runtime() {
      return runtime;
    },
    get db() {
      return runtime.db;
    },
  };
}

/** Takes each move through the API, accepting the warnings that it is given. */
export async function playHeeding(api: ReturnType<typeof apiClient>, instruction: Json, ...moves: Move[]) {
  for (const [username, action, extra] of moves) {
    let answer = await api.act(username, instruction, action, extra);
    if (answer.body.code === "WARNINGS_UNACKNOWLEDGED") {
      const acknowledge = answer.body.warnings.map(({ code }: Json) => code);
      answer = await api.act(username, instruction, action, { reason: "已电话核实", ...extra, acknowledge });
    }
    instruction = ok(answer);
  }
  return instruction;
}
