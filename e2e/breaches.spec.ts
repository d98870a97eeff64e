import { actAs, apiOf, button, expectAccessible, field, unlock } from "./support/people";
import { expect, test } from "./support/test";

test("a clerk decides two breaches together, and sends the letter that is drafted for them", async ({ page, app }) => {
  const api = apiOf(app);
  const stocks = ["示例甲公司", "示例乙公司"].map((issuer, n) => ({
    ...{ code: `69900${n}`, name: issuer, class: "stock", quantity: "100", value: `10${n + 3}.00`, facts: { issuer } },
  }));
  const holdings = [...stocks, { code: "1002", class: "cash", value: "793.00" }];
  const table = { date: "2026-03-03", totalAssets: "1000.00", liabilities: "0", netAssets: "1000.00", holdings };
  await api.call("clerk", "/holdings", { items: [{ fundCode: "DEMO02", ...table }] });
  await api.call("clerk", "/trades", { items: [{ fundCode: "DEMO02", date: table.date, trades: [] }] });
  // Moving the clock runs the jobs.
  await api.call("maker", "/demo/clock", { now: "2026-03-04T09:00:00+08:00" });

  await actAs(page, app, "clerk", "/breaches?fund=DEMO02");
  const rows = page.getByRole("row", { name: /单一发行人.*示例[甲乙]公司/ });
  const tick = async () => {
    for (const box of await rows.getByRole("checkbox").all()) await box.check();
  };
  await expect(rows).toHaveText([/建议：被动.*2026-03-17/, /建议：被动.*2026-03-17/]);
  await tick();
  await expectAccessible(page);
  await button(page, "认定 (2)").click();
  await field(page, "reason").fill("当日无交易，因股价上涨所致");
  await button(page.getByRole("dialog"), "确认").click();
  await expect(rows).toHaveText([/发提示函/, /发提示函/]);

  await tick();
  await page.getByRole("link", { name: "起草提示函 (2)" }).click();
  await expect(field(page, "text")).toHaveValue(/我行认定为被动。应于 2026-03-17 日终前符合/);
  await button(page, "签名并发出").click();
  await unlock(page);
  await expect(page.getByTestId("letter-status")).toHaveText("待回函");
  await rows.first().getByRole("link").click();
  await expect(page.getByText("下一步由管理人回函")).toBeVisible();
  await expect(page.getByRole("list", { name: "处置过程" })).toContainText(/发现违规.*认定性质.*发出提示函/);
  await expectAccessible(page);
});
