// Brings a checkout to where it can run. Only Node's own modules are imported: nothing may be installed yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

export const ROOT = path.dirname(import.meta.dirname);

const LOCK = "package-lock.json";
const COMMAND_STAMP = "dist/sources.sha256";
const APP_STAMP = ".next/sources.sha256";
const GENERATED = path.join("lib", "server", "generated");
const SCHEMA = ["prisma/schema", "package.json"];
const VERIFIER_SOURCES = ["components/audit/verifier", "components/kit/polyfills", "scripts/bundle-verifier.mjs"];
const COMMAND_SOURCES = [
  ...SCHEMA,
  "lib",
  "prisma/demo",
  "tsconfig.json",
  "scripts/bundle-command.mjs",
  ...VERIFIER_SOURCES,
];
const APP_SOURCES = [
  ...COMMAND_SOURCES,
  "app",
  "components",
  "proxy.ts",
  "next.config.js",
  "postcss.config.js",
  "instrumentation-client.ts",
  "scripts/postcss-lower-where.cjs",
];

const inRoot = (...parts) => path.join(ROOT, ...parts);

/** An installed package has the sources too, but never the lock file. */
export const isCheckout = () => existsSync(inRoot(LOCK));

export const sourcesDigest = () => digestOf(APP_SOURCES);

/** Whether an installed package holds a build, and of the very sources that it holds. */
export const carriesBuild = () =>
  readStamp(COMMAND_STAMP).startsWith(digestOf(COMMAND_SOURCES)) && readStamp(APP_STAMP).startsWith(sourcesDigest());

const readStamp = (name) => (existsSync(inRoot(name)) ? readFileSync(inRoot(name), "utf8") : "");

/** Runs a program in the checkout and ends this process if it fails. Its output goes to stderr unless told otherwise. */
export function run(program, args, { env, ...options } = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", ...env },
    ...options,
  });
  if (status === 0) return;
  console.error(`hufu: "${[path.basename(program), ...args].join(" ")}" failed${error ? `: ${error.message}` : "."}`);
  process.exit(status ?? 1);
}

export const runNode = (args, options) => run(process.execPath, args, options);

export function ensureInstalled() {
  if (!isInstalled()) install("ci", ROOT);
}

export function install(command, cwd) {
  console.error("Installing dependencies…");
  // An npm that runs this passes its own settings on: the silence of `run -s`, or the -g of an install.
  const settings = [
    "--include=dev",
    "--ignore-scripts",
    "--global=false",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
  ];
  run("npm", [command, "--prefix=.", ...settings], { cwd, shell: process.platform === "win32" });
}

/** Compares the lock file with npm's own record of what it installed. Optional packages vary by platform. */
function isInstalled() {
  const record = inRoot("node_modules", ".package-lock.json");
  if (!existsSync(record)) return false;
  const packagesOf = (file) => JSON.parse(readFileSync(file, "utf8")).packages;
  const installed = packagesOf(record);
  return Object.entries(packagesOf(inRoot(LOCK))).every(
    ([name, wanted]) => name === "" || wanted.optional || installed[name]?.version === wanted.version,
  );
}

function generateClient() {
  runNode(["node_modules/prisma/build/index.js", "generate", "--no-hints"]);
}

export function ensureGenerated() {
  ensureInstalled();
  whenChanged(SCHEMA, path.join(GENERATED, "sources.sha256"), generateClient);
}

/** Bundles the `hufu` command, which is all that a command without pages needs. */
export function ensureCommandBuilt() {
  ensureGenerated();
  whenChanged(COMMAND_SOURCES, COMMAND_STAMP, () => runNode(["scripts/bundle-command.mjs"]));
}

export function ensureBuilt() {
  ensureCommandBuilt();
  whenChanged(APP_SOURCES, APP_STAMP, () => {
    console.error("Building Hufu. This is done once, and takes a minute or two…");
    runNode(["scripts/write-licences.mjs"]);
    runNode(["node_modules/next/dist/bin/next", "build"], { env: { NODE_ENV: "production" } });
    runNode(["scripts/plain-externals.mjs"]);
  });
}

/** The stamp lies among the step's output, so that deleting the output also repeats the step. */
function whenChanged(sources, stampName, step) {
  const stamp = inRoot(stampName);
  const digest = `${digestOf(sources)} ${digestOf([LOCK])}`;
  if (readStamp(stampName) === digest) return;
  rmSync(stamp, { force: true });
  step();
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

function digestOf(sources) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesUnder)) hash.update(`${file}\0`).update(readFileSync(inRoot(file)));
  return hash.digest("hex");
}

function filesUnder(name) {
  if (name === GENERATED || /\.(test|fixture)\.ts$/.test(name)) return [];
  const stats = statSync(inRoot(name), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [name];
  return readdirSync(inRoot(name))
    .sort()
    .flatMap((entry) => filesUnder(path.join(name, entry)));
}
