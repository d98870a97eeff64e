import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { readSettings } from "@/lib/server/platform/settings";
import { closeRuntime } from "@/lib/server/platform/runtime";
import { createStorage, settingsFor } from "../support/storage";

/** A blank database of the kind under test or, if asked, an embedded one. It goes when the test ends. */
export async function blankTarget({ embedded = false } = {}) {
  const storage = embedded ? undefined : await createStorage();
  const dataDir = storage?.dataDir ?? (await mkdtemp(path.join(tmpdir(), "hufu-test-")));
  onTestFinished(async () => {
    await closeRuntime();
    await (storage?.remove() ?? rm(dataDir, { recursive: true }));
  });
  return (kind: { demo: boolean }) =>
    storage ? settingsFor(storage, kind) : readSettings(kind, { DATA_DIR: dataDir });
}
