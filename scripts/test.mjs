// Everything from a fresh clone: installs, builds, then runs the unit, database and browser tests.
import { existsSync } from "node:fs";
import { ensureBuilt, run, runNode } from "../bin/checkout.mjs";
import { findBrowser } from "./find-browser.mjs";

const PLAYWRIGHT = "node_modules/@playwright/test/cli.js";

function installBrowser() {
  console.error("No Chromium was found on PATH or at CHROMIUM_PATH. Installing one…");
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version"))
    return runNode([PLAYWRIGHT, "install", "chromium"]);
  // Debian's package can be had on closed networks, where Playwright's download cannot.
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update", "-qq"], { env });
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-noto-cjk"], { env });
}

ensureBuilt();
runNode(["node_modules/vitest/vitest.mjs", "run", "--project", "unit", "--project", "db"], { stdio: "inherit" });
const { chromium } = await import("@playwright/test");
if (!findBrowser() && !existsSync(chromium.executablePath())) installBrowser();
runNode([PLAYWRIGHT, "test"], { stdio: "inherit" });
