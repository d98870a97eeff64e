import { afterAll, beforeAll, inject } from "vitest";
import { openInstallation } from "@/lib/server/installation/registry";
import type { Db } from "@/lib/server/platform/database/client";
import { closeRuntime, type Runtime } from "@/lib/server/platform/runtime";
import type { Cast } from "@/prisma/demo/cast";
import { fixedClock, type TestClock } from "./clock";
import { useQuickKeys } from "./quick-keys";
import { createStorage, onPostgres, type ScratchStorage, settingsFor } from "./storage";

export { onPostgres };

/** A Tuesday morning, with the banks and the exchanges open. */
export const TEST_START = "2026-03-03T09:30:00+08:00";

/** `runtime` and `db` exist from `beforeAll` on; the rest may be read at once. */
export type TestDatabase = {
  readonly clock: TestClock;
  readonly cast: Cast;
  readonly onPostgres: boolean;
  readonly runtime: Runtime;
  readonly db: Db;
};

/**
 * Gives a test file, or one `describe`, a database of its own, which commands reach as the global runtime.
 * It is a demo holding the cast, or with `empty` a real installation holding nothing.
 */
export function useDatabase({ empty = false }: { empty?: boolean } = {}): TestDatabase {
  const templates = inject("templates");
  const clock = fixedClock(TEST_START);
  let storage: ScratchStorage | undefined;
  let opened: Runtime | undefined;

  function cast(): Cast {
    if (empty) throw new Error("An empty installation has no cast.");
    if ("failure" in templates.seeding) throw new Error(`The cast could not be seeded:\n${templates.seeding.failure}`);
    return templates.seeding.cast;
  }

  function runtime(): Runtime {
    if (!opened) throw new Error("The database opens in beforeAll. Read it inside a test or a hook.");
    return opened;
  }

  beforeAll(useQuickKeys);

  beforeAll(async () => {
    if (!empty) cast();
    storage = await createStorage(empty ? templates.empty : templates.seeded);
    opened = await openInstallation(settingsFor(storage, { demo: !empty }), { clock });
    opened.ready = true;
  });

  afterAll(async () => {
    await closeRuntime();
    await storage?.remove();
  });

  return {
    clock,
    onPostgres,
    get cast() {
      return cast();
    },
    get runtime() {
      return runtime();
    },
    get db() {
      return runtime().db;
    },
  };
}
