// Adds a backup of the demo to tests/restore/fixtures, named for the last migration. Every later version must restore it.
import { execFileSync } from "node:child_process";
import { cp, mkdir } from "node:fs/promises";
import path from "node:path";
import { SECRET_FILES } from "@/lib/server/backup/kept-secrets";
import { readMigrations } from "@/lib/server/platform/migrate";
import { sendTo } from "./api-client";
import { freePort } from "./free-port";
import { hufuCommand, Instance } from "./instance";
import { scratchRun } from "./scratch-run";
import { until } from "./until";

const METRICS_TOKEN = "only-for-this-script";

await scratchRun(async (folder, defer) => {
  const settings = { DATA_DIR: folder, DATABASE_URL: "" };
  const demo = new Instance({ ...settings, METRICS_TOKEN, PORT: String(await freePort()) });
  defer(() => demo.stop());
  await demo.start();
  await until("every log has its checkpoint", async () => {
    const headers = { authorization: `Bearer ${METRICS_TOKEN}` };
    const { text } = await sendTo(demo.url)({ method: "GET", path: "/api/metrics", headers });
    return text.includes("\nhufu_checkpoint_age_seconds 0\n");
  });
  await demo.stop();

  const fixture = path.join("tests/restore/fixtures", (await readMigrations()).at(-1)?.name ?? "");
  await mkdir(fixture, { recursive: true });
  const command = [hufuCommand(), "backup", path.join(fixture, "demo.hufu")];
  execFileSync(process.execPath, command, { env: { ...process.env, ...settings }, stdio: "inherit" });
  for (const name of SECRET_FILES) await cp(path.join(folder, name), path.join(fixture, name));
});
