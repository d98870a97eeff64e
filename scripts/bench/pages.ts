import { gzipSync } from "node:zlib";
import { freePort } from "../free-port";
import { Instance } from "../instance";
import { browseAs, type Visitor } from "./browse";
import { elapsedMs, inSeconds, percentile, report, timings, whole } from "./figures";
import { inScratchFolder, type Rig } from "./rig";

const VISITORS = ["maker", "manager-admin", "clerk", "auditor", "operator"];
const VISITS = 5;

export function measureStartUp(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const instance = new Instance({ PORT: String(await freePort()), DATA_DIR: folder, DATABASE_URL: "" });
    for (const measure of ["The demo is ready, once built", "… and when started again"]) {
      report(measure, inSeconds(await elapsedMs(() => instance.start())));
      await instance.stop();
    }
  });
}

const matchesOf = (text: string, pattern: RegExp): string[] => [
  ...new Set([...text.matchAll(pattern)].map(([, found = ""]) => found)),
];

/** The pages of the menu, and the first instruction that the home page links to. */
async function pagesOf(visitor: Visitor): Promise<string[]> {
  const { text } = await visitor.page("/");
  const details = matchesOf(text, /<a [^>]*href="(\/(?:instructions|queue)\/[\da-f-]{36})/g);
  const linksIn = (html: string): string[] => matchesOf(html, /<a [^>]*href="(\/[a-z/-]*)"/g);
  const pages = new Set(linksIn(text));
  for (const page of [...pages]) {
    const [topBar = ""] = /<header.*?<\/header>/s.exec((await visitor.page(page)).text) ?? [];
    for (const ofSection of linksIn(topBar)) pages.add(ofSection);
  }
  return [...pages, ...details.slice(0, 1)];
}

export async function measurePages(rig: Rig): Promise<void> {
  const medians: { page: string; ms: number }[] = [];
  for (const username of VISITORS) {
    const visitor = await browseAs(rig, username);
    for (const page of await pagesOf(visitor)) {
      medians.push({ page, ms: percentile(await timings(VISITS, () => visitor.page(page)), 50) });
    }
  }
  const slowest = medians.reduce((a, b) => (b.ms > a.ms ? b : a));
  const named = slowest.page.replace(/[\da-f-]{36}/, "{id}");
  report(`The slowest of ${medians.length} pages of the demo`, `${whole(slowest.ms)} ms (\`${named}\`)`);

  const clerk = await browseAs(rig, "clerk");
  // A browser that knows modules skips the script marked noModule.
  const html = (await clerk.page("/instructions?status=active&desk=mine")).text.replace(
    /<script[^>]* noModule[^>]*>/gi,
    "",
  );
  const scripts = await Promise.all(matchesOf(html, /(\/_next\/static\/[\w./~-]+\.js)/g).map(clerk.page));
  const bytes = scripts.reduce((sum, { text }) => sum + gzipSync(text).length, 0);
  report("Script loaded by the queue page", `${whole(bytes / 1000)} kB with gzip`);
}
