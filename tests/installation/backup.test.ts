import { createHash, randomBytes } from "node:crypto";
import { cp, mkdtemp, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { checkpointChangedLogs } from "@/lib/server/audit/evidence/sign-checkpoint";
import { listTables, quoted } from "@/lib/server/installation/backup/catalogue";
import { SECRET_FILES } from "@/lib/server/installation/backup/kept-secrets";
import { loadBackup } from "@/lib/server/installation/backup/load-backup";
import { readBackup } from "@/lib/server/installation/backup/read-backup";
import { restoreBackup } from "@/lib/server/installation/backup/restore-backup";
import { takeBackup } from "@/lib/server/installation/backup/take-backup";
import { requireNoUnfinishedRestore } from "@/lib/server/installation/backup/target";
import { openInstallation } from "@/lib/server/installation/registry";
import { connect } from "@/lib/server/platform/database/connect";
import type { SqlSession } from "@/lib/server/platform/database/connection";
import { readMigrations } from "@/lib/server/platform/database/migrate";
import { reach } from "../instructions/moves";
import { apiClient, outcome } from "../support/api";
import { onPostgres, useDatabase } from "../support/database";
import { blankTarget } from "./support";

const world = useDatabase();
const api = apiClient(world);
const DEMO = { demo: true };
const folder = await mkdtemp(path.join(tmpdir(), "hufu-backup-"));
const file = path.join(folder, "whole");
let reviewed: object;
let contents: Record<string, unknown>;

async function digestsOfTables(session: SqlSession) {
  const digests: Record<string, unknown> = {};
  for (const { name } of await listTables(session)) {
    const rows = `SELECT md5(t::text) AS digest FROM ${quoted(name)} t ORDER BY 1`;
    if (name !== "UnfinishedRestore") digests[name] = (await session.query(rows)).rows;
  }
  return digests;
}

/** A copy with its text changed, and its digest made to fit. */
async function rewritten(change: (text: string) => string) {
  const text = gunzipSync(await readFile(file)).toString();
  const body = change(text.slice(0, text.lastIndexOf('{"sha256"')));
  const sha256 = createHash("sha256").update(body).digest("hex");
  await writeFile(`${file}.changed`, gzipSync(`${body}${JSON.stringify({ sha256 })}\n`, { level: 0 }));
  return `${file}.changed`;
}

beforeAll(async () => {
  const { sql, settings } = world.runtime;
  await reach(api, "EXECUTED", { purpose: '佣金\u2028"\\N\t😀' });
  reviewed = await reach(api, "REVIEWED");
  await checkpointChangedLogs();
  const bytes = randomBytes(1_500_000);
  const stored = {
    sha256: createHash("sha256").update(bytes).digest("hex"),
    mediaType: "image/png",
    size: bytes.length,
  };
  await world.db.file.create({ data: { ...stored, bytes, createdAt: world.clock.now() } });
  // A restore goes by the stored clock.
  await world.db.installation.updateMany({ data: { clockOffsetMs: world.clock.now().getTime() - Date.now() } });
  contents = await digestsOfTables(sql);

  // On PostgreSQL a whole payment is made once the backup has begun to read, and must be no part of it.
  const pausing: typeof sql = {
    ...sql,
    transaction: (work) =>
      sql.transaction((session) => {
        let paying: Promise<unknown> | undefined;
        const exec = async (text: string) => {
          if (onPostgres && text.startsWith("CLOSE")) await (paying ??= reach(api, "EXECUTED"));
          return session.exec(text);
        };
        return work({ ...session, exec });
      }),
  };
  await takeBackup(pausing, settings.dataDir, file);
  for (const name of SECRET_FILES) await cp(path.join(settings.dataDir, name), path.join(folder, name));
});
afterAll(() => rm(folder, { recursive: true }));

test("a backup is private, holds no secret and replaces no file", async () => {
  const { sql, settings, secrets } = world.runtime;
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  const text = gunzipSync(await readFile(file)).toString();
  for (const secret of [secrets.session, secrets.encryption, "PRIVATE KEY"]) expect(text.includes(secret)).toBe(false);
  await expect(takeBackup(sql, settings.dataDir, file)).rejects.toThrow("never replaces a file");
});

test("a damaged or newer backup, or one without its secrets, is refused before anything is touched", async () => {
  const target = await blankTarget();
  const { dataDir } = target(DEMO);
  const bytes = await readFile(file);
  for (const damaged of [
    bytes.subarray(0, -9),
    bytes.with(5000, bytes[5000]! ^ 1),
    Buffer.from("text"),
    Buffer.alloc(0),
  ]) {
    await writeFile(`${file}.damaged`, damaged);
    await expect(restoreBackup(`${file}.damaged`, target)).rejects.toThrow("is damaged");
  }
  const newer = await rewritten((text) => text.replace('"migrations":[', '$&{"name":"9999_later","checksum":""},'));
  await expect(restoreBackup(newer, target)).rejects.toThrow("The backup is newer than this program");
  const another = await rewritten((text) => text.replace('"fingerprint":"', "$&0"));
  await expect(restoreBackup(another, target)).rejects.toThrow("secrets.json is not the one");
  await cp(file, path.join(dataDir, "alone"));
  await expect(restoreBackup(path.join(dataDir, "alone"), target)).rejects.toThrow("secrets.json and log-key.json");
  expect(await readdir(dataDir)).toEqual(["alone"]);
});

test("every row comes back into the embedded database, and later migrations then run on it", async () => {
  const { sql, close } = await connect((await blankTarget({ embedded: true }))(DEMO));
  try {
    const later = { name: "9999_later", checksum: "", script: `CREATE TABLE "Later" AS SELECT "code" FROM "Fund"` };
    const [header, migrations] = [await readBackup(file), [...(await readMigrations()), later]];
    await sql.transaction((session) => loadBackup(session, file, header, migrations));
    const { Later, ...restored } = await digestsOfTables(sql);
    expect(restored).toEqual(contents);
    expect(Later).toHaveLength((contents.Fund as unknown[]).length);
    await expect(sql.exec(`DELETE FROM "LogEntry"`)).rejects.toThrow("permanent");
    await expect(sql.exec(`UPDATE "Person" SET "organisationId" = gen_random_uuid()`)).rejects.toThrow("foreign key");
    // As a restore that was killed before its checks leaves it.
    await expect(requireNoUnfinishedRestore(sql)).rejects.toThrow("has not finished");
  } finally {
    await close();
  }
});

test("an altered backup leaves the target empty; a true one fills it once, and nothing can be released", async () => {
  const target = await blankTarget();
  const altered = await rewritten((text) => text.replace(/("PAYMENT","-)\d/, (_all, head) => `${head}9`));
  await expect(restoreBackup(altered, target)).rejects.toThrow("cashEntryDiffers");
  expect((await readdir(target(DEMO).dataDir)).filter((name) => name !== "database")).toEqual([]);

  const { mismatches, fundsToRecover } = await restoreBackup(file, target, { newSecrets: true });
  expect(mismatches).toBe(0);
  await expect(restoreBackup(file, target)).rejects.toThrow("is not the one");
  for (const name of SECRET_FILES) await rm(path.join(target(DEMO).dataDir, name));
  await expect(restoreBackup(file, target)).rejects.toThrow("is not empty");

  const { db, sql } = await openInstallation(target(DEMO), { clock: world.clock });
  await requireNoUnfinishedRestore(sql);
  expect(await db.fund.count({ where: { status: "open" } })).toBe(fundsToRecover);
  expect(outcome(await api.act("approver", reviewed, "release"))).toBe("422 RECONCILIATION_PENDING");
});
