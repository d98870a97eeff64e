import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { camt } from "../tests/cash/statements/camt";
import { actAs, apiOf, button, decide, expectAccessible, expectStatus } from "./support/people";
import { expect, test } from "./support/test";

const PAYEE = { name: "示例新供应商有限公司", account: "0200004509088100777", bankCode: "102100099996" };

test("a signer is warned of a wrong bank and an unknown payee, and a pasted reason is cleaned before it is signed", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const draft = await api.draft({ type: "EXPENSE", payee: { ...PAYEE, bankName: "招商银行深圳分行" } });
  await api.play(draft, ["maker", "submit"], ["checker", "check"]);
  await actAs(page, app, "signer", `/instructions/${draft.id}`);
  await expect(page.getByText("行号 102100099996 属于工商银行").first()).toBeVisible();
  await expect(page.getByText("本产品也从未向这个账户付过款").first()).toBeVisible();
  await decide(page, "cancel", { 原因: "行号\u200f有误\u3164" });
  await expectStatus(page, "已撤销");
  expect((await api.call("maker", `/instructions/${draft.id}/events`)).items.at(-1).reason).toBe("行号有误");
});

test("a bank that could not be compared has no green tick", async ({ page, app }) => {
  const { id } = await apiOf(app).sent({ payee: { ...PAYEE, bankName: "示例村镇银行" } });
  await actAs(page, app, "clerk", `/instructions/${id}`);
  const check = page.getByRole("listitem").filter({ hasText: "未能核对该行号" });
  await expect(check.getByRole("img", { name: "未核对" })).toBeVisible();
  await expectAccessible(page);
});

test("a page of a statement says what is still to come, and a reversed debit why it confirms nothing", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const { id } = await api.play(await api.sent({ amount: "612.34" }), ["clerk", "review"], ["approver", "release"]);
  const payments = [{ id: wireIdOf(id) }];
  const entries = [
    { amount: "-612.34", reference: "W1", payments },
    { amount: "612.34", reference: "W2", reversal: true, payments },
  ];
  const buffer = Buffer.from(camt({ account: "22005678", entries }, { page: [1, false], entries }));
  await actAs(page, app, "clerk", "/cash/DEMO01/statements");
  await button(page, "导入对账单").click();
  await page.locator("input[type=file]").setInputFiles({ name: "对账单.xml", mimeType: "text/xml", buffer });
  await expect(page.getByRole("dialog")).toContainText("日终余额以最后一页为准");
  await expect(page.getByRole("dialog")).toContainText("22005678");
  await button(page, "导入并勾对").click();
  await expect(page.getByText("还缺第 2 页").first()).toBeVisible();
  await expect(page.getByRole("row", { name: "W1" })).toContainText("银行已冲正");
});
