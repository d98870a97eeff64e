import { afterAll, beforeAll, describe, expect, inject, test, vi } from "vitest";
import { checkHealth } from "@/lib/server/installation/operations/check-health";
import { openInstallation } from "@/lib/server/installation/registry";
import { connect } from "@/lib/server/platform/database/connect";
import { migrate, readMigrations } from "@/lib/server/platform/database/migrate";
import { closeRuntime, now, runtime } from "@/lib/server/platform/runtime";
import { freePort } from "@/scripts/free-port";
import { createStorage, onPostgres, type ScratchStorage, settingsFor } from "../support/storage";

const DAY_MS = 86_400_000;
const migration = (name: string, script: string) => ({ name, script, checksum: script });

let storage: ScratchStorage;
beforeAll(async () => {
  storage = await createStorage(inject("templates").empty);
  await openInstallation(settingsFor(storage, { demo: true }));
});
afterAll(async () => {
  await closeRuntime();
  await storage.remove();
});

test("is healthy only once ready", async () => {
  expect(await checkHealth()).toBe(false);
  (await runtime()).ready = true;
  expect(await checkHealth()).toBe(true);
});

test("follows the demo's clock when another instance moves it", async () => {
  const opened = await runtime();
  opened.ready = true;
  await opened.db.installation.updateMany({ data: { clockOffsetMs: 10 * DAY_MS } });
  await vi.waitFor(async () => expect(Math.round((+(await now()) - Date.now()) / DAY_MS)).toBe(10), 60_000);
});

test("a moment means the same to Prisma and to SQL", async () => {
  const { db, sql } = await runtime();
  await db.installation.updateMany({ data: { createdAt: new Date("2026-03-03T09:30:00+08:00") } });
  const { rows } = await sql.query(
    `SELECT "createdAt" = '2026-03-03T01:30:00Z' AS same, 1::bigint AS one FROM "Installation"`,
  );
  expect(rows).toEqual([{ same: true, one: "1" }]);
});

test("a constraint that fails only at commit fails the transaction", async () => {
  const { db, sql } = await runtime();
  await sql.exec("CREATE TABLE deferred (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)");
  await expect(db.$transaction((tx) => tx.$executeRaw`INSERT INTO deferred VALUES (1), (1)`)).rejects.toThrow();
  expect((await sql.query("SELECT n FROM deferred")).rows).toEqual([]);
});

test("a script that fails in its own transaction leaves the database usable", async () => {
  const { sql } = await runtime();
  await expect(sql.exec("BEGIN; SELECT 1 / 0; COMMIT;")).rejects.toThrow("division by zero");
  expect((await sql.query("SELECT 1 AS one")).rows).toEqual([{ one: 1 }]);
});

test("a real installation refuses the demo's database, which then reopens as it was", async () => {
  const { installationId, secrets } = await runtime();
  await expect(openInstallation(settingsFor(storage, { demo: false }))).rejects.toThrow("This database holds the demo");
  const reopened = await openInstallation(settingsFor(storage, { demo: true }));
  expect([reopened.installationId, reopened.secrets]).toEqual([installationId, secrets]);
});

test("an unreachable database is reported with the cure", async () => {
  const databaseUrl = `postgres://hufu:secret@127.0.0.1:${await freePort()}/hufu`;
  await expect(connect({ dataDir: storage.dataDir, databaseUrl })).rejects.toThrow(/^Cannot reach.*Check DATABASE_URL/);
});

test.runIf(onPostgres)("instances that start together migrate once", async () => {
  const blank = await createStorage();
  const migrations = await readMigrations();
  const instances = await Promise.all([1, 2, 3].map(() => connect(settingsFor(blank, { demo: false }))));
  try {
    const applied = await Promise.all(instances.map(({ sql }) => migrate(sql, migrations)));
    expect(applied.flat().sort()).toEqual(migrations.map(({ name }) => name));
  } finally {
    await Promise.all(instances.map((instance) => instance.close()));
    await blank.remove();
  }
});

describe("migrations", () => {
  const later = migration("9998_later", "CREATE TABLE later (n int)");
  const apply = async (...extra: (typeof later)[]) =>
    migrate((await runtime()).sql, [...(await readMigrations()), ...extra]);

  test("one that fails leaves nothing behind; one that works is applied once", async () => {
    await expect(apply(migration(later.name, `${later.script}; SELECT 1 / 0`))).rejects.toThrow("was rolled back");
    expect(await apply(later)).toEqual([later.name]);
    expect(await apply(later)).toEqual([]);
  });

  test("a changed one is refused, and so is a database newer than the program", async () => {
    await apply(later);
    await expect(apply(migration(later.name, "SELECT 1"))).rejects.toThrow("was changed");
    await expect(apply()).rejects.toThrow("newer than this program");
  });
});
