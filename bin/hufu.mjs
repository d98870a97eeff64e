#!/usr/bin/env node
// Old versions of Node must be able to parse this file, so that they reach the message below.
const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`hufu: Node.js 20.19 or later is needed, and this is ${process.versions.node}.`);
  process.exit(1);
}

import("./checkout.mjs").then(async (checkout) => {
  const args = process.argv.slice(2);
  process.env.HUFU_ROOT = checkout.ROOT;
  // HUFU_PREBUILT=1 runs the last build as it is, whatever has been edited since.
  const fromSource = checkout.isCheckout() && !process.env.HUFU_PREBUILT;
  if (fromSource) checkout.ensureCommandBuilt();
  const { main } = await import("../dist/cli.mjs");
  await main(args, { preparePages: fromSource ? checkout.ensureBuilt : undefined });
});
