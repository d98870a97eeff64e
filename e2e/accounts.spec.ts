import type { Page } from "@playwright/test";
import { actAs, apiOf, button, expectAccessible, field, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

const NUMBER = "35010188000777001";

const dialog = (page: Page) => page.getByRole("dialog").first();
const submit = (page: Page) => dialog(page).locator("button[type=submit]").click();
const closed = (page: Page) => expect(page.getByRole("dialog")).toHaveCount(0);
const accountRow = (page: Page) =>
  page.getByRole("table", { name: "基金账户" }).getByRole("row", { name: "期货保证金" });

test("one side adds an account, the other confirms it, and a clerk books on it", async ({ page, app }) => {
  await actAs(page, app, "manager-admin", "/cash/DEMO01/accounts");
  await button(page, "新增账户").click();
  await field(page, "kind").selectOption("FUTURES_MARGIN");
  await field(page, "number").fill(NUMBER);
  await field(page, "bankName").fill("中国光大银行");
  await field(page, "openingBalance").fill("2,000");
  await expectAccessible(page);
  await submit(page);
  await unlock(page);
  await closed(page);
  await expect(page.getByRole("table", { name: "待确认的账户变更" })).toContainText("期初余额 2,000.00");

  await actAs(page, app, "custodian-admin", "/cash/DEMO01/accounts");
  await button(page, "确认变更").click();
  await button(dialog(page), /^签名/).click();
  await unlock(page);
  await expect(accountRow(page)).toContainText("2,000.00");
  await expect(page.getByRole("row", { name: "CNY 合计（3 个账户）" })).toBeVisible();
  await expectAccessible(page);

  await button(accountRow(page), "销户").click();
  await field(page, "reason").fill("不再使用");
  await submit(page);
  await expect(dialog(page)).toContainText("该账户尚有余额 2,000.00 CNY");
  await button(dialog(page), "取消").click();
  await button(page, "放弃并关闭").click();
  await button(accountRow(page), "更正").click();
  await field(page, "bankCode").fill("303100000006");
  await field(page, "reason").fill("补录行号");
  await submit(page);
  await expect(page.getByRole("table", { name: "待确认的账户变更" })).toContainText("303100000006");

  await actAs(page, app, "clerk", "/cash/DEMO01");
  await page.getByRole("navigation", { name: "切换账户" }).getByRole("link", { name: "期货保证金" }).click();
  await expect(page.getByRole("row", { name: "期初余额" })).toContainText("2,000.00");
  await button(page, "登记收支").click();
  await field(page, "amount").fill("35.60");
  await field(page, "reference").fill("QH0001");
  await field(page, "memo").fill("保证金利息");
  await submit(page);
  await unlock(page);
  await closed(page);
  await page.getByRole("link", { name: /^记账单/ }).click();
  await expect(page.getByRole("row", { name: "QH0001" })).toBeVisible();
  const [booking] = (await apiOf(app).call("clerk", "/bookings?fund=DEMO01")).items;
  expect(booking).toMatchObject({ accountNumber: NUMBER, content: { reference: "QH0001" } });

  await visit(page, "/cash/DEMO05?currency=USD");
  await expect(page.getByRole("row", { name: "期初余额" })).toContainText("12,500,000.00");
});
