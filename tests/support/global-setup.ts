import type { TestProject } from "vitest/node";
import { openInstallation } from "@/lib/server/installation/registry";
import { installJobs } from "@/lib/server/platform/jobs";
import { closeRuntime } from "@/lib/server/platform/runtime";
import type { Cast } from "@/prisma/demo/cast";
import { bundleVerifier } from "@/scripts/bundle-verifier.mjs";
import { fixedClock } from "./clock";
import { useQuickKeys } from "./quick-keys";
import { createStorage, type ScratchStorage, settingsFor, type Storage } from "./storage";

type Seeding = { cast: Cast } | { failure: string };

declare module "vitest" {
  interface ProvidedContext {
    templates: { empty: Storage; seeded: Storage; seeding: Seeding };
  }
}

const SEEDED_AT = "2026-02-02T09:00:00+08:00";

/** Makes, once for a run, the two installations that test files copy. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const made: ScratchStorage[] = [];
  const removeAll = async (): Promise<void> => {
    await closeRuntime();
    await Promise.all(made.map((storage) => storage.remove()));
  };
  const create = async (template?: Storage): Promise<Storage> => {
    const storage = await createStorage(template);
    made.push(storage);
    return { dataDir: storage.dataDir, database: storage.database };
  };

  try {
    // Packages hold it, and these tests run without a build.
    await bundleVerifier();
    const empty = await create();
    const { db } = await openInstallation(settingsFor(empty, { demo: false }));
    await installJobs();
    // Without this row, each copy becomes an installation of its own when it is first opened.
    await db.installation.deleteMany();
    await closeRuntime();

    const seeded = await create(empty);
    await openInstallation(settingsFor(seeded, { demo: true }), { clock: fixedClock(SEEDED_AT) });
    const seeding = await seed();
    await closeRuntime();

    project.provide("templates", { empty, seeded, seeding });
    return removeAll;
  } catch (error) {
    await removeAll();
    throw error;
  }
}

/** A broken command fails the files that need the cast, and leaves the others to show what still works. */
async function seed(): Promise<Seeding> {
  const restoreKeys = useQuickKeys();
  try {
    const { seedCast } = await import("@/prisma/demo/cast");
    return { cast: await seedCast() };
  } catch (error) {
    return { failure: (error instanceof Error && error.stack) || String(error) };
  } finally {
    restoreKeys();
  }
}
