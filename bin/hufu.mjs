#!/usr/bin/env node
// Old versions of Node must be able to parse this file, so that they reach the message below.
const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`hufu: Node.js 20.19 or later is needed, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** The checkout or package to run from: this one, unless it is a package that has yet to be built. */
async function findHome() {
  const here = await import("./checkout.mjs");
  if (here.isCheckout() || here.carriesBuild()) return here;
  return load((await import("./installed.mjs")).copyToCache(), "bin/checkout.mjs");
}

const load = async (root, file) => import((await import("node:url")).pathToFileURL(`${root}/${file}`).href);

findHome().then(async (home) => {
  const args = process.argv.slice(2);
  process.env.HUFU_ROOT = home.ROOT;
  // HUFU_PREBUILT=1 runs the last build as it is, whatever has been edited since.
  const fromSource = home.isCheckout() && !process.env.HUFU_PREBUILT;
  if (fromSource) home.ensureCommandBuilt();
  const { main } = await load(home.ROOT, "dist/cli.mjs");
  await main(args, { preparePages: fromSource ? home.ensureBuilt : undefined });
});
