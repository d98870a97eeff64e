import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readdir, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { loadSecrets } from "@/lib/server/platform/secrets";
import { lockFolder } from "./folder-lock";

let folder: string;
beforeEach(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "hufu-folder-"));
  return () => rm(folder, { recursive: true });
});

test("instances that start together agree on secrets that only their owner reads", async () => {
  const all = await Promise.all(Array.from({ length: 20 }, () => loadSecrets(folder)));
  expect(new Set(all.flatMap(({ session, encryption }) => [session, encryption])).size).toBe(2);
  expect(await readdir(folder)).toEqual(["secrets.json"]);
  expect((await stat(path.join(folder, "secrets.json"))).mode & 0o777).toBe(0o600);
});

test("damaged secrets are refused, not replaced", async () => {
  await writeFile(path.join(folder, "secrets.json"), '{"session":"abc');
  await expect(loadSecrets(folder)).rejects.toThrow("is damaged");
});

test("a folder is locked against a second process, and free once the first is killed", async () => {
  const script = `const { lockFolder } = await import("./lib/server/platform/database/folder-lock.ts");
    await lockFolder(process.argv[1]); console.log("locked"); process.stdin.resume();`;
  const holder = spawn(process.execPath, ["--import=tsx", "--input-type=module", "--eval", script, folder]);
  onTestFinished(() => void holder.kill());
  await once(holder.stdout, "data");
  await expect(lockFolder(folder)).rejects.toThrow("Another Hufu process is using");

  holder.kill("SIGKILL");
  await once(holder, "exit");
  const unlock = await lockFolder(folder);
  await unlock();
});
