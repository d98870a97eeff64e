import { PAYEES } from "@/prisma/demo/payees";
import { DEMO_DAY } from "@/scripts/instance";
import { actAs, apiOf, expectAccessible, expectStatus, unlock } from "./support/people";
import { expect, test } from "./support/test";

test("a purchase outside the fund's scope is refused with its reason ready, and leads to a letter", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  let instruction = await api.call("maker", "/instructions", {
    ...{ fundCode: "DEMO02", type: "FUND_PURCHASE", amount: "1234567.00", currency: "CNY", payDate: DEMO_DAY },
    ...{
      purpose: "申购基金",
      payee: PAYEES.fundHouse,
      heldFund: { heldFundCode: "990777", heldFundName: "示例纯债基金" },
    },
  });
  const heeded = { acknowledge: ["LIMIT_WOULD_BE_BROKEN"], reason: "投资部门坚持" };
  for (const step of [
    ["maker", "submit"],
    ["checker", "check"],
    ["signer", "sign", heeded],
  ] as const)
    instruction = await api.act(instruction, step);

  await actAs(page, app, "clerk", `/instructions/${instruction.id}`);
  await expectAccessible(page);
  await page.getByRole("alert").filter({ hasText: "证券资料有误" }).getByRole("button").click();
  const dialog = page.getByRole("dialog").first();
  await expect(dialog.getByRole("textbox")).toHaveValue(/^示例纯债基金（990777）不符合/);
  await dialog.locator("button[type=submit]").click();
  await unlock(page);
  await expectStatus(page, "已拒绝");
  await expect(page.locator('a[href*="breach=true"]')).toBeVisible();
});
