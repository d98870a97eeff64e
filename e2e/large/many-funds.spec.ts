import type { Page } from "@playwright/test";
import { countClicks } from "../support/clicks";
import { actAs, button, expectAccessible, field, unlock } from "../support/people";
import { expect, test } from "../support/test";

async function confirmAll(page: Page) {
  await page.getByLabel(/^全选/).check();
  await expectAccessible(page);
  await button(page, /^签名并确认/).click();
  await unlock(page);
}

test("a shared list is changed once, and a custodian confirms its own funds", async ({ page, app }) => {
  await actAs(page, app, "maker", "/lists/shared");
  await page.getByRole("link", { name: "公司关联方名单" }).click();
  const names = field(page, "names.all");
  await names.fill(`${await names.inputValue()}\n示例期货有限公司（关联）`);
  await button(page, "核对并发起").click();
  await expectAccessible(page);
  await button(page, "签名并提交 28 只基金").click();
  await unlock(page);
  await expect(page.getByText("已提交 28 只基金")).toBeVisible();

  await actAs(page, app, "bank02-approver", "/proposals?kind=list");
  await expect(page.getByRole("region", { name: "公司关联方名单 · 4 只基金" })).toHaveCount(2);
  expect(await page.content()).not.toContain("L006");
  await confirmAll(page);
  await expect(page.getByText("没有待您处理的事项")).toBeVisible();
});

test("one term is changed in many funds, and confirmed together", async ({ page, app }) => {
  await actAs(page, app, "bank03-custodian-admin", "/funds/terms");
  await page.getByRole("group", { name: /^基金/ }).getByRole("button", { name: /^全选/ }).click();
  await field(page, "grounds").fill("档案保存期限补充协议");
  await page.getByRole("checkbox", { name: /保存/ }).check();
  await field(page, "terms.records.years").fill("31");
  await button(page, "核对并发起").click();
  await expectAccessible(page);
  await button(page, "签名并提交 4 只基金").click();
  await unlock(page);
  await page.waitForURL("**/proposals");

  await actAs(page, app, "manager-admin", "/proposals?kind=terms&q=档案");
  await expect(page.getByRole("table", { name: "差异" }).first()).toContainText("31");
  await confirmAll(page);
  await expect(page.getByText("已确认 4 项")).toBeVisible();
});

test("a month's figure is imported, and the signer confirms the month in a few clicks", async ({ page, app }) => {
  const clicks = await countClicks(page);
  await actAs(page, app, "clerk", "/fees/figures?figures=differs");
  const row = page.getByRole("row", { name: "不一致" });
  const stated = await row.getByRole("cell").nth(2).innerText();
  await page.getByRole("link", { name: "导入月度费用" }).click();
  const buffer = Buffer.from(`基金代码,计费月份,管理费\nL008,2026-02,"${stated}"\n`);
  await page.locator("input[type=file]").setInputFiles({ name: "费用.csv", mimeType: "text/csv", buffer });
  await field(page, "reason").fill("尾差");
  await expectAccessible(page);
  await button(page, "导入并核对").click();
  await expect(page.getByText("一致 1 项，不一致 0 项")).toBeVisible();

  await actAs(page, app, "signer", "/fees");
  await clicks();
  await page.getByRole("link", { name: "批量确认费用" }).click();
  await expect(page.getByText("双方的月度金额未齐或不一致")).toBeVisible();
  await confirmAll(page);
  await expect(page.getByText("该月没有待您确认的费用")).toBeVisible({ timeout: 60_000 });
  expect(await clicks()).toBeLessThanOrEqual(4);
});
