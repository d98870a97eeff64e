import { chromium, type Page } from "@playwright/test";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import config from "@/playwright.config";
import { open, SENDING } from "../api-client";
import { browseAs, type Visitor } from "./browse";
import { atOnce, elapsedMs, memoryDuring, percentile, processorMs, report, whole } from "./figures";
import type { Rig, Sizes } from "./rig";
import { walkLifecycles } from "./throughput";

const CHANGES = 20;
const BROWSERS = 4;
const CUSTODY = ["clerk", "clerk2", "approver"];
const IDLE_SECONDS = 20;
const TENTHS = 10;

/** Every screen belongs to one organisation, so each change concerns them all. */
async function openScreens(rig: Rig, visitors: Visitor[], count: number): Promise<IncomingMessage[]> {
  const screens: IncomingMessage[] = [];
  while (screens.length < count) {
    const headers = { cookie: visitors[screens.length % visitors.length]?.cookie ?? "" };
    const screen = await open(rig.instance.url, { method: "GET", path: "/api/v1/live", headers });
    if (screen.statusCode !== 200) throw new Error(`A live stream was answered ${screen.statusCode}`);
    await once(screen.setEncoding("utf8"), "data");
    screens.push(screen.resume());
  }
  return screens;
}

/** Settles once a stream has brought the row, and then the counts for its tabs and bell. */
function brought(screen: IncomingMessage, purpose: string): Promise<void> {
  let heard = "";
  return new Promise((resolve) => {
    screen.on("data", function hear(text: string) {
      heard += text;
      const row = heard.indexOf(purpose);
      if (row < 0 || !heard.includes("event: summary", row)) return;
      screen.off("data", hear);
      resolve();
    });
  });
}

async function idleCost(rig: Rig): Promise<number> {
  const before = await processorMs(rig.instance.pid);
  await sleep(IDLE_SECONDS * 1000);
  return ((await processorMs(rig.instance.pid)) - before) / IDLE_SECONDS;
}

export async function measureLive(rig: Rig, sizes: Sizes): Promise<void> {
  const visitors = await Promise.all(CUSTODY.map((username) => browseAs(rig, username)));
  const withNone = await idleCost(rig);
  const browser = await chromium.launch(config.use?.launchOptions);
  try {
    const pages = await atOnce(BROWSERS, async (index): Promise<Page> => {
      const extraHTTPHeaders = { cookie: visitors[index % visitors.length]?.cookie ?? "" };
      const page = await browser.newPage({ extraHTTPHeaders, reducedMotion: "reduce" });
      await page.goto(`${rig.instance.url}/instructions?status=active`);
      await page.locator("[data-live=open]").waitFor({ state: "attached" });
      return page;
    });
    const screens = await openScreens(rig, visitors, sizes.screens - BROWSERS);
    const times: number[] = [];
    while (times.length < CHANGES) {
      const purpose = randomUUID();
      const draft = await rig.api.draft({ ...rig.payment(times.length), purpose });
      const checked = await rig.api.play(draft, ...SENDING.slice(0, -1));
      const shown = [
        ...screens.map((screen) => brought(screen, purpose)),
        ...pages.map((page) => page.waitForFunction((text) => document.body.textContent?.includes(text), purpose)),
      ];
      times.push(await elapsedMs(() => Promise.all([...shown, rig.api.play(checked, ...SENDING.slice(-1))])));
    }
    const figures = `${whole(Math.max(...times))} ms at worst, ${whole(percentile(times, 50))} ms at the median`;
    report(`All of ${sizes.screens} open queues show a change, ${BROWSERS} of them in Chromium`, figures);
    report(
      "Processor time each idle second: with them open; with none",
      `${whole(await idleCost(rig))} ms; ${whole(withNone)} ms`,
    );
    for (const screen of screens) screen.destroy();
  } finally {
    await browser.close();
  }
}

export async function measureMemory(rig: Rig, sizes: Sizes): Promise<void> {
  const clerk = await browseAs(rig, "clerk");
  const screens = await openScreens(rig, [clerk], sizes.screens);
  const end = performance.now() + sizes.soakSeconds * 1000;
  const reread = async (): Promise<void> => {
    while (performance.now() < end) await clerk.refresh("/instructions?status=active&desk=mine");
  };
  const samples = await memoryDuring(rig.instance.pid, Promise.all([walkLifecycles(rig, sizes.soakSeconds), reread()]));
  for (const screen of screens) screen.destroy();
  const size = samples.length / TENTHS;
  const medians = Array.from({ length: TENTHS }, (_, tenth) =>
    percentile(samples.slice(tenth * size, (tenth + 1) * size), 50),
  );
  report(
    `Memory over ${sizes.soakSeconds} s of lifecycles, with ${screens.length} screens open`,
    `${whole(Math.max(...samples))} MB at most; by tenths ${medians.map(whole).join(", ")}`,
  );
}
