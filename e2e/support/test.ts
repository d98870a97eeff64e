import { test as base, type BrowserContext } from "@playwright/test";
import { signOut } from "./people";
import { startApp, type App, type Installation } from "./server";

export { expect } from "@playwright/test";
export type { Account } from "@/scripts/api-client";
export type { App } from "./server";

export type Options = {
  /** `test.use({ installation: "empty" })` asks for a real installation in place of the demo. */
  installation: Installation;
  /** Whether the project's files use one server in turn. Otherwise each file has its own. */
  sharesServer: boolean;
};

type Fixtures = Options & {
  /** The server that this file's tests share. `page.goto("/…")` goes to it. */
  app: App;
};

/** What a worker keeps from one test to the next, since Playwright has no fixture for a file. */
type Kept = { server?: { key: string; app: App }; browsing?: { app: App; context: BrowserContext } };

export const test = base.extend<Fixtures, { kept: Kept }>({
  installation: ["demo", { option: true }],
  sharesServer: [false, { option: true }],
  kept: [
    async ({}, use) => {
      const kept: Kept = {};
      await use(kept);
      await kept.server?.app.stop();
    },
    { scope: "worker" },
  ],
  app: [
    async ({ kept, installation, sharesServer }, use, testInfo) => {
      const key = `${installation} ${sharesServer ? testInfo.project.name : testInfo.file}`;
      if (kept.server?.key !== key) {
        await kept.server?.app.stop();
        kept.server = undefined;
        kept.server = { key, app: await startApp(installation) };
      }
      const { app } = kept.server;
      await use(app);
      if (testInfo.status !== testInfo.expectedStatus) await testInfo.attach("server", { body: app.output() });
    },
    // Beside the database tests on two slow cores, the large demo can take over five minutes to load.
    { timeout: 900_000 },
  ],
  baseURL: ({ app }, use) => use(app.url),
  // A server's tests take turns in one tab, which keeps its scripts fetched and compiled. A failure ends the worker.
  context: async ({ kept, app, browser }, use) => {
    if (kept.browsing?.app !== app) {
      await kept.browsing?.context.close();
      kept.browsing = { app, context: await browser.newContext() };
    }
    await use(kept.browsing.context);
  },
  page: async ({ context }, use) => {
    const page = context.pages()[0] ?? (await context.newPage());
    await use(page);
    for (const other of context.pages().slice(1)) await other.close();
    await signOut(page);
    if (page.url().startsWith("http")) await page.evaluate(() => localStorage.clear());
  },
});
