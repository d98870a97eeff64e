import { test as base } from "@playwright/test";
import { startApp, type App, type Installation } from "./server";

export { expect } from "@playwright/test";
export type { Account, App } from "./server";

type Fixtures = {
  /** `test.use({ installation: "empty" })` asks for a real installation in place of the demo. */
  installation: Installation;
  /** The server that this file's tests share. `page.goto("/…")` goes to it. */
  app: App;
};

type Slot = { current?: { key: string; app: App } };

// Playwright has no fixture for a file, so a worker keeps one server and replaces it when the file changes.
export const test = base.extend<Fixtures, { slot: Slot }>({
  installation: ["demo", { option: true }],
  slot: [
    async ({}, use) => {
      const slot: Slot = {};
      await use(slot);
      await slot.current?.app.stop();
    },
    { scope: "worker" },
  ],
  app: [
    async ({ slot, installation }, use, testInfo) => {
      const key = `${installation} ${testInfo.file}`;
      if (slot.current?.key !== key) {
        await slot.current?.app.stop();
        slot.current = undefined;
        slot.current = { key, app: await startApp(installation) };
      }
      const { app } = slot.current;
      await use(app);
      if (testInfo.status !== testInfo.expectedStatus) await testInfo.attach("server", { body: app.output() });
    },
    { timeout: 120_000 },
  ],
  baseURL: ({ app }, use) => use(app.url),
});
