import { actAs, apiOf, button, expectAccessible, visit } from "./support/people";
import { expect, test } from "./support/test";

test("a maker maps a column, corrects cells, makes drafts, and pastes the same rows again in vain", async ({
  page,
  app,
}) => {
  const { payDate, payee } = (await apiOf(app).draft({})).content;
  const purpose = `导入${Date.now()}`;
  const row = (amount: string, date = payDate, account = payee.account) => [
    "DEMO01",
    "其他",
    date,
    amount,
    payee.name,
    account,
    payee.bankName,
    payee.bankCode,
    purpose,
  ];
  const table = [
    [
      "基金代码",
      "指令类型",
      "支付日期",
      `应付数${purpose.slice(-2)}`,
      "收款户名",
      "收款账号",
      "收款开户行",
      "大额支付号",
      "用途",
    ],
    row("7101.50"),
    row("7102.50", "03/04/2026"),
    row("7103.50", payDate, "6.22202E+18"),
  ];
  const textOf = (separator: string) => table.map((cells) => cells.join(separator)).join("\r\n");
  await actAs(page, app, "maker", "/instructions");
  await page.getByRole("link", { name: "导入", exact: true }).click();
  await expect(page.getByText("填写说明")).toBeVisible();
  await expectAccessible(page);

  await page
    .getByLabel("选择文件")
    .setInputFiles({ name: "今日.csv", mimeType: "text/csv", buffer: Buffer.from(textOf(",")) });
  await expect(page.getByText("没有找到“金额”列")).toBeVisible();
  await page.getByLabel(/^应付数/).selectOption("amount");
  await button(page, "应用并记住").click();

  await expect(button(page, "生成 1 笔草稿")).toBeEnabled();
  await expect(page.getByText("既可能是 2026-03-04，也可能是 2026-04-03")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("第 3 行 支付日期").fill(payDate.replaceAll("-", "/"));
  await page.keyboard.press("Enter");
  for (const exit of [button(page, "换一个文件"), page.getByRole("link", { name: /^工作台/ })]) {
    await exit.click();
    await button(page, "继续填写").click();
  }
  await page.getByLabel("第 4 行 收款账号").fill("6222 0202 0011 2233 445");
  // The cell is still being typed in when the button is clicked.
  await button(page, "生成 2 笔草稿").click();
  await expect(page.getByText("已生成 3 笔草稿")).toBeVisible();
  await page.getByRole("link", { name: "去批量提交" }).click();
  await expect(page.getByRole("row").filter({ hasText: /7,10[123]\.50/ })).toHaveCount(3);

  await visit(page, "/instructions/import");
  await expect(async () => {
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, textOf("\t"));
    await expect(page.getByText("这些指令此前都已有")).toBeVisible({ timeout: 3000 });
  }).toPass();
});

test("a file in 万元 is corrected in 万元, and its total is checked after each correction", async ({ page, app }) => {
  const { payDate, payee } = (await apiOf(app).draft({})).content;
  const row = (amount: string) =>
    [
      "DEMO01",
      "其他",
      payDate,
      amount,
      payee.name,
      payee.account,
      payee.bankName,
      payee.bankCode,
      "佣金",
      "20.00",
    ].join();
  const lines = ["基金代码,指令类型,支付日期,金额（万元）,收款户名,收款账号,收款开户行,大额支付号,用途,手续费"];
  const buffer = Buffer.from([...lines, row("0.7211"), row("0.72l2"), "合计,,,1.4423"].join("\n"));
  await actAs(page, app, "maker", "/instructions/import");
  await page.getByLabel("选择文件").setInputFiles({ name: "万元.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText("“金额（万元）”列的单位是万元")).toBeVisible();
  await expect(page.getByText("“手续费”列像是金额")).toBeVisible();
  await expect(page.getByText("尚未核对")).toBeVisible();

  await page.getByLabel("第 3 行 金额").fill("0.7221");
  await button(page, "生成 1 笔草稿").click();
  await expect(page.getByText("合计为 14,423.00，各行相加却是 14,432.00")).toBeVisible();
  await expect(page.getByText("合计不符，暂不能生成草稿")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("第 3 行 金额").fill("0.7212");
  await button(page, "生成 2 笔草稿").click();
  await expect(page.getByText("已生成 2 笔草稿")).toBeVisible();
  await expect(page.getByText("= 7,212.00")).toBeVisible();
});
