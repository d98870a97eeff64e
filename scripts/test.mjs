// Everything from a fresh clone: installs, builds, then runs the unit, database and browser tests.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { ensureCommandBuilt, runNode } from "../bin/checkout.mjs";
import { findBrowser } from "./find-browser.mjs";

/** As root on Debian, whose packages can be had on closed networks. The tests can do without any that fails. */
function installDebianPackages() {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return;
  const missing = [];
  if (!process.env.CHROMIUM_PATH && !existsSync("/usr/bin/chromium-headless-shell"))
    missing.push(["chromium-headless-shell", "fonts-noto-cjk"]);
  if (process.env.TEST_DATABASE_URL === undefined && !existsSync("/usr/bin/pg_ctlcluster"))
    missing.push(["postgresql"]);
  if (missing.length === 0) return;

  console.error(`Installing ${missing.flat().join(", ")} for the tests…`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }, stdio: ["ignore", "ignore", 2] };
  spawnSync("apt-get", ["update", "-qq"], options);
  for (const names of missing)
    spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...names], options);
}

ensureCommandBuilt();
installDebianPackages();
const { chromium } = await import("@playwright/test");
if (!findBrowser() && !existsSync(chromium.executablePath())) {
  console.error("No Chromium was found on PATH or at CHROMIUM_PATH. Installing one…");
  runNode(["node_modules/@playwright/test/cli.js", "install", "chromium"]);
}
runNode(["node_modules/tsx/dist/cli.mjs", "scripts/run-suites.ts"], { stdio: "inherit" });
