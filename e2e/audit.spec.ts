import { readFile } from "node:fs/promises";
import { actAs, apiOf, button, expectAccessible, visit } from "./support/people";
import { expect, test } from "./support/test";

test("an auditor follows a report to its instruction, exports it, and finds both in the log", async ({ page, app }) => {
  const api = apiOf(app);
  const { number } = await api.play(await api.sent(), ["clerk", "reject", { reason: "户名不符", reasonCode: "PAYEE" }]);
  await actAs(page, app, "auditor", "/audit?report=rejections");
  await expect(page.getByRole("row", { name: number })).toContainText("户名不符");
  await expectAccessible(page);

  await button(page, "导出").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "CSV" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain(number);

  await page.getByRole("link", { name: number }).click();
  await expect(page.getByRole("heading", { name: "各环节耗时" })).toBeVisible();
  await page.reload();
  await visit(page, "/audit/log");
  await expect(page.getByRole("row", { name: new RegExp(`页面.*${number}`) })).toHaveCount(1);
  await expect(page.getByRole("row", { name: /审计导出.*reports\/rejections/ }).first()).toBeVisible();
  await expectAccessible(page);
});

test("the workbench's other screens open ready to use, and a sample survives a reload", async ({ page, app }) => {
  await actAs(page, app, "auditor", "/audit/powers");
  await expect(page.getByRole("row", { name: "限额签发人" })).toContainText("1,000,000.00");
  await expectAccessible(page);
  await visit(page, "/audit/powers/period?funds=DEMO01,DEMO02");
  await expect(page.getByRole("row", { name: "限额签发人" }).first()).toContainText("DEMO01");
  await expectAccessible(page);
  await visit(page, "/audit?from=2026-03-03&to=2026-03-02");
  await expect(page.getByText("不能早于")).toBeVisible();
  await visit(page, "/audit?fund=UNGRANTED&from=2026-03-01");
  await expect(page.getByText("2026-03-01 及以后：UNGRANTED")).toBeVisible();
  await visit(page, "/audit/cash");
  await expect(page.getByText("期末余额")).toBeVisible();
  await expectAccessible(page);
  await visit(page, "/audit/sample?size=3");
  await expect(page).toHaveURL(/seed=\d+/);
  const drawn = await page.locator("[data-row-link]").allTextContents();
  expect(drawn).toHaveLength(3);
  await expectAccessible(page);
  await page.reload();
  await expect(page.locator("[data-row-link]")).toHaveText(drawn);
});

test("a dashboard's figure opens a list of that many", async ({ page, app }) => {
  await apiOf(app).sent();
  await actAs(page, app, "clerk", "/dashboard");
  await expectAccessible(page);
  const figure = page
    .getByRole("table", { name: "今日时点" })
    .getByRole("link", { name: /^[1-9]/ })
    .first();
  const count = await figure.innerText();
  await figure.click();
  await expect(page.getByText(`共 ${count} 笔`)).toBeVisible();
  await expect(page.locator("[data-row-link]")).toHaveCount(Number(count));
});
