// Does the daily work in real old browsers, and keeps pictures of it: `npm run try-old-browsers -- [87] [102]`.
import { mkdir } from "node:fs/promises";
import { startApp } from "@/e2e/support/server";
import { scratchRun } from "@/scripts/scratch-run";
import { comeOverPlainHttp, lookAround, pay, seeScans } from "./daily-work";
import { OldBrowser, QT_OF_CHROMIUM } from "./old-browser";
import { verifyOffline } from "./verify-offline";

const asked = process.argv.slice(2);

await scratchRun(async (folder, defer) => {
  for (const version of asked.length > 0 ? asked : Object.keys(QT_OF_CHROMIUM)) {
    const pictures = `test-results/chromium-${version}`;
    await mkdir(pictures, { recursive: true });
    const browser = await OldBrowser.start(version, pictures, defer);
    const app = await startApp("demo");
    defer(app.stop);
    try {
      await pay(browser, app);
      await seeScans(browser, app);
      for (const username of ["maker", "clerk", "auditor"]) await lookAround(browser, app, username);
      await verifyOffline(browser, app, folder);
    } catch (error) {
      await browser.photograph("failure");
      console.error(browser.errors.join("\n"));
      throw error;
    }
    if (browser.errors.length > 0) throw new Error(`Chromium ${version} logged errors:\n${browser.errors.join("\n")}`);
    // Last, since the browser logs each header that it ignores over plain HTTP.
    await comeOverPlainHttp(browser, app);
    console.log(`Chromium ${version} did the daily work. Look at the pictures in ${pictures}.`);
  }
});
