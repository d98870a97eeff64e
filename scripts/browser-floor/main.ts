// Checks the built script and styles against the oldest browser: `npm run check-browsers`.
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { OLDEST_CHROMIUM } from "@/lib/domain/platform/browser-floor";
import { isPolyfilled, newInScript } from "./check-script";
import { newInStyles } from "./check-styles";
import { EXCUSED } from "./excused";

const BUILT = ".next/static";
const VERIFIER = "dist/verify.html";
const POLYFILLS = "components/kit/polyfills/index.ts";

const read = (file: string): Promise<string> => readFile(file, "utf8");

if (!JSON.parse(await read("package.json")).browserslist.includes(`chrome ${OLDEST_CHROMIUM}`)) {
  throw new Error(`browserslist in package.json must name "chrome ${OLDEST_CHROMIUM}", as OLDEST_CHROMIUM does.`);
}

// Only a browser without modules loads these, and it is sent away before it would.
const { polyfillFiles }: { polyfillFiles: string[] } = JSON.parse(await read(".next/build-manifest.json"));
const files = (await readdir(BUILT, { recursive: true }))
  .map((name) => path.join(BUILT, name))
  .filter((file) => /\.(js|css)$/.test(file) && !polyfillFiles.some((one) => file === path.join(".next", one)));
if (!files.some((file) => file.endsWith(".css"))) throw new Error(`${BUILT} holds no build.`);

const polyfills = await read(POLYFILLS);
const [, style = "", script = ""] =
  /<style>([^]*?)<\/style>[^]*?<script>([^]*)<\/script>/.exec(await read(VERIFIER)) ?? [];
if (!script) throw new Error(`${VERIFIER} holds no script.`);
const inVerifier = new Map([
  [`${VERIFIER}#.css`, style],
  [`${VERIFIER}#.js`, script],
]);
files.push(...inVerifier.keys());

const faults: string[] = [];
for (const file of files) {
  const text = inVerifier.get(file) ?? (await read(file));
  for (const name of file.endsWith(".css") ? newInStyles(text) : await newInScript(text)) {
    const isExcused = EXCUSED.some(({ names, beside }) => names.includes(name) && (beside?.test(text) ?? true));
    if (!isExcused && !isPolyfilled(name, polyfills)) faults.push(`${name}  in ${file}`);
  }
}

if (faults.length > 0) {
  console.error(`Chromium ${OLDEST_CHROMIUM} lacks:\n${faults.sort().join("\n")}`);
  console.error(`Avoid each, add it to ${POLYFILLS}, or say in scripts/browser-floor/excused.ts why it does no harm.`);
  process.exit(1);
}
console.log(`${files.length} built scripts and style sheets need nothing that Chromium ${OLDEST_CHROMIUM} lacks.`);
