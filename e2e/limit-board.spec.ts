import { DEMO_DAY } from "@/scripts/instance";
import { withTheRest } from "@/tests/support/holdings";
import { actAs, apiOf, expectAccessible } from "./support/people";
import { expect, test } from "./support/test";

test("an open board shows a table once it is judged, and opens to the holdings behind a breach", async ({
  page,
  app,
}) => {
  await actAs(page, app, "maker", `/limits?date=${DEMO_DAY}&q=DEMO04`);
  const stock = (code: string, name: string, value: string) => ({
    ...{ code, name, class: "stock", quantity: "1000", value, facts: { issuer: "示例重工股份有限公司" } },
  });
  const holdings = [stock("699001", "示例重工", "60000.00"), stock("09901", "示例重工H", "45000.00")];
  const totals = { totalAssets: "1000000.00", liabilities: "0", netAssets: "1000000.00" };
  await apiOf(app).call("maker", "/holdings", {
    items: [{ fundCode: "DEMO04", date: DEMO_DAY, ...totals, holdings: withTheRest(holdings, totals.totalAssets) }],
  });

  const row = page.getByRole("row").filter({ hasText: "DEMO04" });
  await expect(row.getByRole("link", { name: "违规处置" })).toBeVisible();
  await row.getByRole("link").first().click();
  const limit = page.getByRole("row").filter({ hasText: "超出 0.5%" });
  await expect(limit).toContainText("5,000.00 元");
  await expectAccessible(page);
  await limit.getByRole("link").first().click();
  await expect(page.getByRole("table", { name: "计入的持仓" }).getByRole("row")).toHaveText([
    /证券/,
    /60,000.00/,
    /示例重工H/,
  ]);
});
