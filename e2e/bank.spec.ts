import { readFile } from "node:fs/promises";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { because, statusReport, transactionStatus } from "../tests/instructions/bank/status-report";
import { actAs, apiOf, button, expectAccessible, expectStatus, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

test("a clerk hands a payment over and imports its answers, and two people resolve a contradiction", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const { id, number } = await api.play(
    await api.sent({ amount: "8170.19" }),
    ["clerk", "review"],
    ["approver", "release"],
  );
  const dialog = page.getByRole("dialog").first();

  await actAs(page, app, "clerk", "/bank");
  await page.getByRole("checkbox", { name: `选择 ${number}` }).check();
  await expectAccessible(page);
  await button(page, "移交所选 1 笔").click();
  await expect(dialog).toContainText("8,170.19");
  await button(dialog, "确认").click();
  const saved = page.waitForEvent("download");
  await button(page, "下载 pain.001").click();
  const file = await readFile(await (await saved).path(), "utf8");
  expect(file).toContain(`<EndToEndId>${wireIdOf(id)}</EndToEndId>`);
  await expectAccessible(page);

  async function importReport(text: string, expected: string) {
    await button(page, "导入回执").click();
    await dialog
      .getByLabel("回执文件")
      .setInputFiles({ name: "answer.xml", mimeType: "text/xml", buffer: Buffer.from(text) });
    await button(dialog, "导入").click();
    await expect(dialog).toContainText(expected);
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
  }
  const saying = (code: string) =>
    statusReport(/<MsgId>(\w+)/.exec(file)![1]!, {
      batch: transactionStatus(wireIdOf(id), code, code === "RJCT" ? because("AC04") : ""),
    });
  await importReport(saying("RJCT").slice(0, -11), "文件不完整");
  await importReport(saying("RJCT"), "已登记失败");
  await api.play(await api.call("maker", `/instructions/${id}`), ["approver", "fail", { reason: "已向银行核实" }]);
  await importReport(saying("ACSC"), "与记录矛盾");

  await visit(page, "/bank/conflicts");
  await expectAccessible(page);
  await button(page, "登记结论").click();
  await dialog.getByLabel("款项未划出").check();
  await dialog.getByLabel("核实依据").fill("核心系统无此笔流水");
  await dialog.locator("button[type=submit]").click();
  await unlock(page);
  await expect(button(page, "修改结论")).toBeVisible();

  await actAs(page, app, "approver", `/instructions/${id}`);
  await expectStatus(page, "划款失败");
  await button(page, "确认结论").click();
  await button(dialog, "签名并提交").click();
  await unlock(page);
  await expect(page.getByText("已核实", { exact: true })).toBeVisible();
  await expectAccessible(page);
});
