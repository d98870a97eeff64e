import { rm } from "node:fs/promises";
import { build } from "esbuild";
import { bundleVerifier } from "./bundle-verifier.mjs";

await rm("dist", { recursive: true, force: true });
await build({
  entryPoints: { cli: "lib/cli/main.ts", "file-reader": "lib/server/platform/files/reading/thread-main.ts" },
  outdir: "dist",
  outExtension: { ".js": ".mjs" },
  bundle: true,
  // Each command is a chunk of its own, so one that needs no database loads none.
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
});
await bundleVerifier();
