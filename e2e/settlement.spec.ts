import type { Page } from "@playwright/test";
import { actAs, apiOf, button, expectAccessible, expectStatus, field, pick, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

const row = (page: Page, table: string, text: string | RegExp) =>
  page.getByRole("table", { name: table }).getByRole("row", { name: text });

test("a net redemption opens from the calendar, and revised figures leave what was sent", async ({ page, app }) => {
  const api = apiOf(app);
  await actAs(page, app, "maker", "/duties");
  await expectAccessible(page);
  await page
    .getByRole("link", { name: /签发净赎回款指令/ })
    .first()
    .click();
  await expect(row(page, "计算过程", "交收净额")).toContainText("-9,560,847.43");
  await expectAccessible(page);
  const dayPath = new URL(page.url()).pathname;
  const { payments } = await api.call("maker", `/settlements/${dayPath.split("/").at(-1)}`);
  await api.play(payments[0], ["maker", "submit"], ["checker", "check"], ["signer", "sign"]);
  await api.play(
    payments[0],
    ["clerk", "review"],
    ["approver", "release"],
    ["clerk", "confirm", { bankReference: "NET1" }],
  );

  await visit(page, "/settlement/import");
  const buffer = Buffer.from("基金代码,交易日,申购款,赎回款,赎回费\nDEMO03,2026-02-27,3905722.80,1873045.10,7023.92\n");
  await page.getByLabel("选择文件").setInputFiles({ name: "更正.csv", mimeType: "text/csv", buffer });
  await expect(row(page, "对各交收日的影响", "2026-03-03")).toContainText("不会改动");
  await expect(button(page, "确认导入")).toBeDisabled();
  await expectAccessible(page);
  await page.getByRole("checkbox").check();
  await button(page, "确认导入").click();
  await expect(row(page, "净额交收", "金额不符")).toBeVisible();
  await expectAccessible(page);

  await visit(page, dayPath);
  await button(page, "结转差额").click();
  await field(page, "reason").fill("已与登记机构确认");
  await button(page.getByRole("dialog"), "确认").click();
  await expect(row(page, "计算过程", "差额结转")).toContainText("-100.00");

  await visit(page, "/settlement/figures");
  await expectAccessible(page);
  await button(page, "手工录入").click();
  await pick(field(page, "fundCode"), "DEMO01");
  await field(page, "tradeDate").fill("2026-03-01");
  await field(page, "subscription").fill("5000");
  await button(page.getByRole("dialog"), "确认").click();
  await expect(field(page, "tradeDate")).toHaveAttribute("aria-invalid", "true");
  await field(page, "tradeDate").fill("2026-03-02");
  await button(page.getByRole("dialog"), "确认").click();
  await expect(row(page, "登记机构数据", "DEMO01")).toContainText("5,000.00");

  await page.getByRole("button", { name: "更正 DEMO03 2026-02-27" }).click();
  await expect(field(page, "redemption")).toHaveValue("1,873,045.10");
  await expect(button(page, "确认更正")).toBeDisabled();
  await field(page, "subscription").fill("3905622.80");
  await expect(row(page, "对各交收日的影响", "2026-03-03")).toContainText(/已执行.*尚需支付 100\.00/);
  await expectAccessible(page);
  await page.keyboard.press("Control+Enter");
  await expect(row(page, "登记机构数据", "第 3 版")).toContainText(/3,905,622.80.*1,873,045.10/);
});

test("a dividend is checked as it is typed, confirmed by the custodian and drafted", async ({ page, app }) => {
  await actAs(page, app, "maker", "/settlement/dividends/new");
  await pick(field(page, "fundCode"), "DEMO05");
  const typed = {
    baseDate: "2026-03-03",
    payDate: "2026-03-06",
    unitValue: "1.020",
    perTenUnits: "0.3",
    units: "33,000,000,000",
    distributable: "150000000",
  };
  for (const [name, value] of Object.entries(typed)) await field(page, name).fill(value);
  await expect(page.getByText("分配后份额净值 0.9900，低于面值")).toBeVisible();
  await expectAccessible(page);
  await expect(page.getByText("请核对位数").first()).toBeVisible();
  await field(page, "perTenUnits").fill("0.2");
  await field(page, "units").fill("3,300,000,000");
  await button(page, "签名并提交").click();
  await unlock(page);
  await expect(page.getByText("待托管人确认", { exact: true })).toBeVisible();
  const planPath = new URL(page.url()).pathname;

  await actAs(page, app, "approver", planPath);
  await expectAccessible(page);
  await button(page, "确认方案").click();
  await button(page.getByRole("dialog"), "签名并提交").click();
  await unlock(page);
  await expect(page.getByText("尚无指令")).toBeVisible();

  await actAs(page, app, "maker", planPath);
  await row(page, "划款指令", "66,000,000.00").getByRole("link").click();
  await expectStatus(page, "草稿");
  await expect(page.getByRole("link", { name: "查看计算过程" })).toHaveAttribute("href", planPath);
});
