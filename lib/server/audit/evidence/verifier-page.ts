import { readFile } from "node:fs/promises";
import path from "node:path";
import { packageRoot } from "@/lib/server/platform/package-root";

/** The offline verifier, as `scripts/bundle-verifier.mjs` built it. It is the same for everyone, and holds no key. */
export const readVerifierPage = (): Promise<Uint8Array<ArrayBuffer>> =>
  readFile(`${packageRoot()}${path.sep}dist${path.sep}verify.html`);
