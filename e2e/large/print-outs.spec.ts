import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { addDays } from "@/lib/domain/platform/time";
import { DEMO_DAY } from "@/scripts/instance";
import { readPdf } from "@/tests/support/read-pdf";
import { actAs, apiOf, button, expectAccessible, field, unlock, visit } from "../support/people";
import { expect, test } from "../support/test";

const YESTERDAY = addDays(DEMO_DAY, -1);

async function printed(page: Page, name: string | RegExp) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).first().click()]);
  return (await readPdf(await readFile(await download.path()))).pages;
}

test("a clerk prints a day's receipts, and an auditor gets balance confirmations signed", async ({ page, app }) => {
  const day = `from=${YESTERDAY}&to=${YESTERDAY}&fund=L006,L007,L008,L009,DEMO01,DEMO03`;
  const { items } = await apiOf(app).call("clerk", `/receipts?${day}`);
  await actAs(page, app, "clerk", `/receipts?${day}`);
  await expectAccessible(page);
  const [, ...receipts] = await printed(page, /^打印回单/);
  expect(receipts.map((text) => /HD-\w+-\d{6}-\w{6}/.exec(text)?.[0])).toEqual(
    items.map(({ number }: { number: string }) => number),
  );

  await actAs(page, app, "auditor", "/receipts/balances");
  await button(page, "申请余额证明").click();
  const dialog = page.getByRole("dialog");
  await field(page, "date").fill(YESTERDAY);
  await dialog.getByRole("searchbox").fill("DEMO");
  await button(dialog, /^全选匹配项/).click();
  await button(dialog, "提交申请").click();
  await expect(dialog).toContainText("已申请 5 份");

  await actAs(page, app, "approver", "/receipts/balances");
  await expectAccessible(page);
  await page.getByRole("link", { name: "签署（5 份）" }).click();
  await page.getByRole("checkbox", { name: /^全选/ }).check();
  await button(page, /^签名并确认/).click();
  await unlock(page);
  await expect(page.getByRole("checkbox")).toHaveCount(0);

  await actAs(page, app, "auditor", `/receipts/balances?date=${YESTERDAY}`);
  const [, ...signed] = await printed(page, "打印已签署的");
  expect(signed.filter((text) => text.includes("电子业务专用章"))).toHaveLength(5);
  await visit(page, (await page.locator("[data-row-link]").first().getAttribute("href"))!);
  await expectAccessible(page);
});
