import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { zipSync } from "fflate";
import { readPdf } from "@/tests/support/read-pdf";
import { actAs, apiOf, button, expectAccessible, field, unlock } from "./support/people";
import { expect, test } from "./support/test";

test("a month's statements are delivered together, and the custodian's opinion names the file", async ({
  page,
  app,
}) => {
  const dialog = page.getByRole("dialog").first();
  const names = [
    "DEMO03 2026年2月报表.txt",
    "示例价值优选混合2026年2月报表.txt",
    "报表.txt",
    "DEMO05 2026年1月报表.txt",
  ];
  const zip = zipSync(Object.fromEntries(names.map((name) => [name, Buffer.from(name)])));

  await actAs(page, app, "maker", "/reports");
  await expectAccessible(page);
  await page
    .getByRole("row", { name: /月度报表 2026-02-28/ })
    .getByRole("link", { name: "批量送交" })
    .click();
  await page
    .getByLabel("选择文件或压缩包")
    .setInputFiles({ name: "二月.zip", mimeType: "application/zip", buffer: Buffer.from(zip) });
  await expect(page.getByRole("row", { name: /2026年1月/ })).toContainText("不是本期");
  await page.getByRole("combobox", { name: "报表.txt", exact: true }).fill("DEMO02");
  await page.getByRole("option", { name: "DEMO02" }).click();
  await expect(page.getByText("3 个可送交，1 个待处理")).toBeVisible();
  await expectAccessible(page);
  await button(page, "核对并发起").click();
  await dialog.locator("[data-dialog-footer] button").last().click();
  await unlock(page);
  await expect(page.getByRole("row", { name: /待复核.*托管人/ })).toHaveCount(3);

  await actAs(page, app, "approver", "/reports");
  await page
    .getByRole("row", { name: /DEMO02/ })
    .getByRole("link", { name: "复核" })
    .click();
  await expect(page.getByText("应收利息与我行账簿不符")).toBeVisible();
  await button(page, "确认").click();
  await field(page, "remarks").fill("已更正，核对一致。");
  await button(dialog, "签名并提交").click();
  await unlock(page);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "复核意见书" }).click(),
  ]);
  const { text } = await readPdf(await readFile(await download.path()));
  expect(text).toContain(createHash("sha256").update("报表.txt").digest("hex"));
  await expectAccessible(page);

  await page.getByRole("main").getByRole("link", { name: "报告与档案" }).click();
  await page.getByRole("link", { name: "批量复核" }).click();
  await page.getByRole("checkbox", { name: /月度报表 2026-02-28 · 2 只基金/ }).check();
  await page.getByRole("button", { name: /确认.*2/ }).click();
  await expect(page.getByText(/已确认 2/)).toBeVisible();
  await actAs(page, app, "auditor", "/reports/archive?q=月度报表");
  // DEMO01's was confirmed as the demo loaded. A file before this one may have moved the clock since.
  const today = (await apiOf(app).call("maker", "/clock")).now.slice(5, 10);
  const kept = (funds: string, day: string) =>
    page.getByRole("row", { name: new RegExp(`2026-02-28.*${funds}.*2046-${day}`) });
  await expect(kept("DEMO01", "03-03")).toHaveCount(1);
  await expect(kept("DEMO0[234]", today)).toHaveCount(3);
  await expect(page.getByRole("row", { name: /2026-02-28.*2046-/ })).toHaveCount(4);
});
