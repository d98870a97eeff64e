import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { readPdf } from "../tests/support/read-pdf";
import { actAs, apiOf, button, expectAccessible, field, pick, signInAs, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

const NAME = "示例评估咨询有限公司";
const ACCOUNT = "0200004509088155555";

async function signDialog(page: Page) {
  await button(page.getByRole("dialog"), "签名并提交").click();
  await unlock(page);
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

const pendingRow = (page: Page, text: string) =>
  page.getByRole("table", { name: "待确认的名单变更" }).getByRole("row", { name: text });

async function startInstruction(page: Page, fundCode: string, type: string) {
  await visit(page, `/instructions/new?fund=${fundCode}`);
  await field(page, "type").selectOption(type);
  await field(page, "amount").fill("8800");
  await field(page, "purpose").fill("名单核对");
}

const pickPayee = (page: Page, label: string) => pick(page.getByLabel("选择常用收款人"), label);

test("a payee is approved by a second person and offered in the form, where a new account is a warning", async ({
  page,
  app,
}) => {
  await actAs(page, app, "maker", "/lists");
  await expectAccessible(page);
  await button(page, "新增").click();
  await field(page, "line.name").fill(NAME);
  await field(page, "line.account").fill(ACCOUNT);
  await field(page, "line.bankName").fill("中国工商银行");
  await field(page, "line.bankCode").fill("102100099990");
  await button(page, "签名并提交").click();
  await expect(field(page, "line.bankCode")).toHaveAttribute("aria-invalid", "true");
  await field(page, "line.bankCode").fill("102100099996");
  await signDialog(page);
  await expect(pendingRow(page, NAME).getByRole("button")).toHaveText(["撤回"]);

  await actAs(page, app, "checker", "/lists");
  await button(pendingRow(page, NAME), "确认").click();
  await signDialog(page);

  await signInAs(page, app, "maker");
  await startInstruction(page, "DEMO01", "EXPENSE");
  await pickPayee(page, `${NAME} ${ACCOUNT}`);
  await expect(field(page, "payee.account")).toHaveValue(ACCOUNT);
  await field(page, "payee.account").fill("0200004509088166666");
  const warning = page.getByText("不是其现行已复核的账号");
  await expect(warning.first()).toBeVisible();
  await field(page, "type").selectOption("OTHER");
  await expect(warning).toHaveCount(0);
});

test("the custodian confirms counterparties, which under cmb-fof count from the next working day", async ({
  page,
  app,
}) => {
  await actAs(page, app, "maker", "/lists?kind=COUNTERPARTY&fund=DEMO03");
  await button(page, "新增").click();
  await field(page, "names").fill("示例甲银行\n示例乙证券\n");
  await field(page, "line.settlementMethod").check();
  await signDialog(page);

  await actAs(page, app, "approver", "/lists?kind=COUNTERPARTY&fund=DEMO03");
  await button(pendingRow(page, "示例乙证券"), "确认").click();
  await signDialog(page);
  const row = page.getByRole("table", { name: "银行间交易对手" }).getByRole("row", { name: "示例甲银行" });
  await expect(row).toContainText(/2026-03-04 00:00.*待生效/);
  await visit(page, "/lists/changes");
  await expectAccessible(page);
});

test("the form flags an unlisted counterparty, a missing ticket and a fee to another account", async ({
  page,
  app,
}) => {
  await signInAs(page, app, "maker");
  await startInstruction(page, "DEMO02", "INTERBANK");
  await pickPayee(page, "示例律师事务所 338956012345");
  await field(page, "trade.tradeDate").fill("2026-03-03");
  await field(page, "trade.tradeNumber").fill("CBT20260303001");
  await field(page, "trade.settlementMethod").selectOption("DVP");
  await expect(page.getByText("不在 2026-03-03 的交易对手名单内").first()).toBeVisible();
  await expect(page.getByText("指令须附单据").first()).toBeVisible();
  await pick(field(page, "fundCode"), "DEMO05");
  await field(page, "type").selectOption("MANAGEMENT_FEE");
  await expect(page.getByText("管理费的指定账户是").first()).toBeVisible();
});

test("a paid instruction's page gives its PDF and its receipt", async ({ page, app }) => {
  const [paid] = (await apiOf(app).call("maker", "/instructions?status=EXECUTED&limit=1")).items;
  await actAs(page, app, "auditor", `/instructions/${paid.id}`);
  for (const [link, title] of [
    ["下载 PDF", "划款指令"],
    ["回单", "托管划款回单"],
  ]) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: link, exact: true }).click(),
    ]);
    expect(download.suggestedFilename()).toBe(`${title} ${paid.number}.pdf`);
    const { text } = await readPdf(await readFile(await download.path()));
    expect(text).toContain(paid.digest);
  }
});
