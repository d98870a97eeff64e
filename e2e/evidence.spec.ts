import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import type { Locator, Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { actAs, apiOf, button, expectAccessible, field, visit } from "./support/people";
import { expect, test } from "./support/test";

async function saved(page: Page, control: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return download.path();
}

test("an auditor keeps a checkpoint, takes evidence, and verifies it away from the server", async ({ page, app }) => {
  const api = apiOf(app);
  await actAs(page, app, "auditor", "/evidence");
  const key = await page.getByText(/^hufu\+/).innerText();
  await expectAccessible(page);
  await visit(page, "/evidence/DEMO01");
  const kept = await saved(page, button(page, "签发并下载最新检查点"));
  await button(page, "立即核对").click();
  await expect(page.getByRole("row", { name: /手动/ }).first()).toContainText("一致");

  const instruction = await api.sent();
  await field(page, "to").fill("2026-02-01");
  await button(page, "下载期间证据").click();
  await expect(page.locator('[data-field="to"]')).toContainText("不能早于");
  await expectAccessible(page);
  await field(page, "to").fill("2026-03-03");
  const ofFund = await saved(page, button(page, "下载期间证据"));
  await visit(page, `/instructions/${instruction.id}`);
  const ofInstruction = await saved(page, button(page, "下载证据文件"));

  for (const file of [ofFund, ofInstruction]) {
    const args = ["bin/hufu.mjs", "verify", file, "--key", key, "--since", kept, "--lang", "zh"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    expect(status, stderr).toBe(0);
    expect(stdout).toContain(instruction.number);
    expect(stdout).toContain("完整包含您留存的检查点");
  }

  await visit(page, "/evidence/alarms");
  await expectAccessible(page);
});

test("a sample's package verifies on a page opened from disk, and changed evidence does not", async ({
  page,
  app,
}, info) => {
  await actAs(page, app, "auditor", "/audit/sample?seed=1&size=2");
  const zip = await readFile(await saved(page, button(page, "下载审计包")));
  await visit(page, "/evidence");
  const key = await page.getByText(/^hufu\+/).innerText();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "下载离线验证页").click()]);
  await download.saveAs(info.outputPath("verify.html"));

  await page.goto(pathToFileURL(info.outputPath("verify.html")).href);
  await page.context().setOffline(true);
  const [status, keyBox] = [page.getByRole("status"), page.getByRole("textbox")];
  await page.locator("#files").setInputFiles({ name: "审计包.zip", mimeType: "application/zip", buffer: zip });
  await expect(status).toHaveText("未验证：请先填入日志公钥。");
  await keyBox.fill(key.slice(0, -2));
  await expect(page.getByRole("alert")).toContainText("不是有效的公钥");
  await keyBox.fill(await readFile("tests/released/0022_compression/evidence-key.txt", "utf8"));
  await expect(status).toContainText("验证未通过：发现 3 处问题");
  await keyBox.fill(key);
  await expect(status).toContainText("验证通过：共 2 份证据");
  await expect(page.getByText("审计包验证通过")).toBeVisible();

  const [, bytes] = Object.entries(unzipSync(zip)).find(([name]) => name.endsWith("/evidence.json"))!;
  const whole = Buffer.from(bytes).toString();
  const dataTransfer = await page.evaluateHandle(
    (texts) => {
      const dropped = new DataTransfer();
      for (const [name, text] of Object.entries(texts)) dropped.items.add(new File([text], name));
      return dropped;
    },
    { "whole.json": whole, "<b>changed.json": whole.replace(/"amount": "/, "$&9"), "empty.json": "" },
  );
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
  await button(page, "English").click();
  await expect(status).toHaveText("NOT VERIFIED. Faults: 2; evidence files that passed: 1.");
  await expect(page.locator("details", { hasText: "<b>changed.json" })).toContainText(/NOT VERIFIED: entry \d+/);
  await expect(page.locator("details", { hasText: "whole.json" }).last()).toContainText(
    "VERIFIED against a checkpoint",
  );
  await expectAccessible(page);
  await page.context().setOffline(false);
});
