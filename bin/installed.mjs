// A package carries its build when there was one to pack. Otherwise it is built at its first run.
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { install, ROOT, sourcesDigest } from "./checkout.mjs";

const NOT_COPIED = new Set(["node_modules", ".next", "dist"].map((name) => path.join(ROOT, name)));

/** Next compiles nothing under node_modules, so the sources become a checkout in the user's cache. Gives its folder. */
export function copyToCache() {
  const cache = path.resolve(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "hufu");
  const folder = path.join(cache, sourcesDigest().slice(0, 16));
  if (existsSync(folder)) return folder;

  console.error(`This package was packed without a build, so one is made in ${folder}.`);
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  process.once("exit", () => rmSync(draft, { recursive: true, force: true }));
  cpSync(ROOT, draft, { recursive: true, filter: (source) => !NOT_COPIED.has(source) });
  // npm packs no lock file.
  install("install", draft);
  // Another first run may have been quicker.
  if (!existsSync(folder)) renameSync(draft, folder);
  return folder;
}
