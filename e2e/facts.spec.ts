import { actAs, button, expectAccessible, field } from "./support/people";
import { expect, test } from "./support/test";

test("a clerk imports a vendor's facts, and supplies a missing one from a link", async ({ page, app }) => {
  await actAs(page, app, "clerk", "/facts/import");
  await page.locator("input[type=file]").setInputFiles("tests/cases/facts/vendor-export.csv");
  await field(page, "source").fill("数据终端");
  await button(page, "导入资料").click();
  await page.waitForURL("**/facts");

  await page.goto("/facts?subject=009999.OF&fact=contractStockFloor");
  await field(page, "typed.contractStockFloor").fill("60");
  await field(page, "source").fill("基金合同");
  await button(page, "保存").click();
  await expect(page.getByRole("row", { name: /股票比例下限.*60%.*基金合同/ }).first()).toBeVisible();
  await expect(page.getByRole("row", { name: /3,520,000,000.*数据终端/ }).first()).toBeVisible();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expectAccessible(page);
});
