import { spawnSync } from "node:child_process";
import type { Locator, Page } from "@playwright/test";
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
