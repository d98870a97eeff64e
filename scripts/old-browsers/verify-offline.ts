import { writeFile } from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import type { App } from "@/e2e/support/server";
import { open } from "@/scripts/api-client";
import type { OldBrowser } from "./old-browser";

/** Opens a package's own verifier from disk, and gives it that package and then a changed piece of its evidence. */
export async function verifyOffline(browser: OldBrowser, app: App, folder: string): Promise<void> {
  const headers = { authorization: `Bearer ${app.accounts.auditor?.token}` };
  const get = async (route: string): Promise<Buffer> =>
    buffer(await open(app.url, { method: "GET", path: `/api/v1${route}`, headers }));
  async function saved(name: string, content: Uint8Array | string = ""): Promise<string> {
    await writeFile(path.join(folder, name), content);
    return path.join(folder, name);
  }
  const zip = await get("/exports/audit/sample/package?seed=1&size=8");
  const files = unzipSync(zip);
  const [, evidence] = Object.entries(files).find(([name]) => name.endsWith("/evidence.json")) ?? [];

  await browser.open(pathToFileURL(await saved("verify.html", files["verify.html"])).href);
  await browser.type("#key", JSON.parse(String(await get("/log-key"))).key);
  await browser.upload("#files", await saved("package.zip", zip));
  await browser.find("#status", "验证通过：共 8 份证据");
  await browser.photograph("offline-verifier");
  const changed = new TextDecoder().decode(evidence).replace(/"amount": "/, "$&9");
  await browser.upload("#files", await saved("changed.json", changed));
  await browser.find("#status", "验证未通过");
}
