import { groupDigits } from "@/components/kit/ui/format";
import { actAs, apiOf, button, expectAccessible, field, pick, visit } from "../support/people";
import { expect, test } from "../support/test";

test("one box and the pickers find a payment, and a sorted list is kept as a view", async ({ page, app }) => {
  const api = apiOf(app);
  const [rows, totals] = [page.locator("tbody tr"), page.getByRole("group", { name: "合计" })];
  const views = page.getByRole("navigation", { name: "视图" });
  const all = await api.call("maker", "/instructions?status=EXECUTED&order=largest&limit=1");
  const [paid] = all.items;

  await actAs(page, app, "maker", "/queue?type=OTHER");
  await expect(page).toHaveURL(/\/instructions\?status=active&desk=mine&type=OTHER$/);
  await button(page, "清除条件").click();
  await expect(page).not.toHaveURL(/type=/);
  await expect(views.locator("[aria-current]")).toContainText("全部未完结");
  const [unfinished] = (await api.call("maker", "/instructions?status=active&currency=CNY&limit=1")).totals;
  expect(unfinished.count).toBeGreaterThan(50);
  await expect(totals).toContainText(`共 ${await views.locator("[aria-current] span").textContent()} 笔`);

  for (const typed of [paid.bankReference, groupDigits(paid.content.amount)]) {
    await page.getByRole("searchbox", { name: "搜索指令" }).fill(typed);
    await page.keyboard.press("Enter");
    await expect(page.getByLabel("关键字")).toHaveValue(typed);
    await expect(rows.filter({ hasText: paid.number })).toHaveCount(1);
  }

  await views.getByRole("link", { name: "全部", exact: true }).click();
  await expect(page).toHaveURL(/\/instructions$/);
  await page.getByLabel("基金", { exact: true }).click();
  await page.keyboard.type("wjyl");
  await expectAccessible(page);
  await button(page, "全选匹配项（1）").click();
  await button(page, "确定").click();
  await expect(page).toHaveURL(/fund=DEMO01$/);
  await page.getByRole("link", { name: /^金额/ }).click();
  const [largest] = (await api.call("maker", "/instructions?fund=DEMO01&order=largest&limit=1")).items;
  await expect(rows.first()).toContainText(largest.number);

  await button(page, "保存视图").click();
  await field(page, "name").fill("养老大额");
  await page.keyboard.press("Enter");
  await expect(views.locator("[aria-current]")).toHaveText("养老大额");
  await button(page, "重命名视图").click();
  await field(page, "name").fill("养老");
  await page.keyboard.press("Enter");
  await expect(views.locator("[aria-current]")).toHaveText("养老");

  await visit(page, "/instructions");
  await page.getByLabel("托管行").click();
  await expectAccessible(page);
  await pick(page.getByLabel("托管行"), "slyhgf");
  await expect(page).toHaveURL(/custodian=/);
  await views.getByRole("link", { name: "养老" }).click();
  await expect(rows.first()).toContainText(largest.number);
  await button(page, "删除视图").click();
  await button(page.getByRole("dialog"), "确认").click();
  await expect(views).not.toContainText("养老");
});
