import { defineConfig } from "@playwright/test";
import type { Options } from "./e2e/support/test";
import { findBrowser } from "./scripts/find-browser.mjs";

/**
 * Starting and warming a server costs as much as most files' tests do, so each of these groups shares one. A group's
 * files always run in the order of their names, and each also passes alone. One that moves the clock must come last.
 * A file that is not listed has a server of its own.
 */
const SHARING = [
  ["fees", "home", "imports", "lists", "movements", "paper", "payment", "second-person", "security", "what-is-signed"],
  ["audit", "bank", "before-payment", "browsers", "connections", "debts", "limit-board"],
  ["desk", "evidence", "exceptions", "manual-limits", "reports"],
  ["facts", "funds", "one-sided", "opening", "settlement", "start-up", "statements", "unsaved"],
].map((names) => names.map((name) => `${name}.spec.ts`));

export default defineConfig<Options>({
  testDir: "e2e",
  globalSetup: "./e2e/support/global-setup.ts",
  // The files with a server of their own are long, and begun last they would leave a worker idle.
  projects: [
    { name: "large", testDir: "e2e/large", workers: 1, use: { installation: "large", sharesServer: true } },
    { name: "own", testIgnore: [...SHARING.flat(), "large/*"] },
    ...SHARING.map((testMatch, index) => ({
      name: `demo-${index + 1}`,
      testMatch,
      testIgnore: "large/*",
      workers: 1,
      use: { sharesServer: true },
    })),
  ],
  workers: process.env.E2E_URL ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  // These tell a hang from slowness: under `npm test` the database tests share the cores.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "zh-CN",
    // Far from Beijing, so that a screen which leans on the browser's zone shows it.
    timezoneId: "America/Los_Angeles",
    // With no graphics card, every frame of a spinner is drawn by the processor.
    reducedMotion: "reduce",
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findBrowser(),
      // Left alone, Chromium calls home, which on a closed network only stalls it.
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        // No page stays open long enough to repay the optimising compilers.
        "--js-flags=--no-opt --no-maglev",
      ],
    },
  },
});
