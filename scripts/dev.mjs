// The demo from source, with pages and API routes reloading as they are edited.
import { ensureGenerated, ROOT } from "../bin/checkout.mjs";

ensureGenerated();
process.env.HUFU_ROOT = ROOT;
(await import("tsx/esm/api")).register();
const { main } = await import("../lib/cli/main.ts");
await main(["demo"], { dev: true });
