import type { Page } from "@playwright/test";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import type { BoardRow } from "@/lib/server/cash/day-end/get-board";
import { countClicks } from "../support/clicks";
import { actAs, apiOf, button, expectAccessible, field, unlock } from "../support/people";
import { expect, test } from "../support/test";

const YESTERDAY = "2026-03-02";
const MOST_CLICKS = 10;
/** Each account is a write of its own. */
const SLOW = { timeout: 120_000 };

const dialog = (page: Page) => page.getByRole("dialog").first();
const csv = (name: string, ...lines: string[]) => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(lines.join("\r\n")),
});
const isLarge = ({ fundCode }: { fundCode: string }) => fundCode.startsWith("L");

async function signAll(page: Page) {
  await button(page, /^确认余额/).click();
  await button(dialog(page), /^签名确认 1[5-9]\d 个账户/).click();
  await unlock(page);
  await expect(page.getByRole("dialog")).toHaveCount(0, SLOW);
}

test("a day on which 150 accounts agree is closed in ten clicks a side", async ({ page, app }) => {
  const api = apiOf(app);
  const accounts = async (): Promise<BoardRow[]> =>
    (await api.call("clerk", `/day-end?date=${YESTERDAY}`)).items.filter(isLarge);
  // The bank exports a file for each account that moved, and nothing for the others.
  const files: ReturnType<typeof csv>[] = [];
  for (const { fundCode, account, accountNumber, bookBalance, state } of await accounts()) {
    if (state === "idle") continue;
    const query = `account=${account}&from=${YESTERDAY}&to=${YESTERDAY}`;
    const { items } = await api.call("clerk", `/funds/${fundCode}/entries?${query}`);
    let balance = fen(bookBalance);
    const lines = items.map(({ reference, amount }: Record<"reference" | "amount", string>) => {
      const line = `${YESTERDAY},${reference},${amount},${yuan(balance)}`;
      balance -= fen(amount);
      return line;
    });
    files.push(csv(`对账单${files.length + 1}.csv`, `账号：${accountNumber}`, "日期,流水号,金额,余额", ...lines));
  }

  const clicks = await countClicks(page);
  await actAs(page, app, "clerk");
  await page.getByRole("link", { name: "对账与回单" }).click();
  await button(page, "导入对账单").click();
  await dialog(page).locator("input[type=file]").setInputFiles(files);
  await expect(dialog(page)).toContainText(
    `对应到 ${files.length} 个账户：${files.length} 个有新内容，0 个余额与账面不符。`,
  );
  await expectAccessible(page);
  await button(page, `导入 ${files.length} 个账户`).click();
  await expect(page.getByRole("dialog")).toHaveCount(0, SLOW);
  await button(page, /^核实无发生额/).click();
  await button(dialog(page), /^银行余额相同/).click();
  await expect(page.getByRole("dialog")).toHaveCount(0, SLOW);
  await signAll(page);
  const custodian = await clicks();

  await actAs(page, app, "checker");
  const tasks: { href: string }[] = (await api.call("checker", "/inbox")).items;
  expect(tasks.map(({ href }) => href).filter((href) => href.includes(YESTERDAY))).toEqual([
    `/day-end?date=${YESTERDAY}`,
  ]);
  await page.getByRole("link", { name: "对账与回单" }).click();
  await signAll(page);
  const manager = await clicks();

  console.log(`Closing a day of 150 accounts: ${custodian} clicks for the custodian, ${manager} for the manager`);
  expect((await accounts()).map(({ state }) => state)).toEqual(Array(150).fill("closed"));
  expect(Math.max(custodian, manager)).toBeLessThanOrEqual(MOST_CLICKS);
});

test("43 payments take their references from one table, and what is overdue is redated together", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const listed = async (query: string) =>
    (await api.call("clerk", `/instructions?${query}&limit=200`)).items.filter(
      ({ content }: { content: { fundCode: string } }) => isLarge(content),
    );
  const paying: { number: string; content: { amount: string } }[] = await listed("status=PAYING");
  const rows = paying.map(({ number, content }, at) => `${number},${content.amount},HV20260303${at + 900_000}`);

  await actAs(page, app, "clerk", "/day-end/references");
  await page
    .locator("input[type=file]")
    .setInputFiles(csv("付款明细.csv", "指令编号,金额,银行流水号", ...rows, "X-1,1.00,HV1"));
  await expect(page.getByRole("row", { name: "X-1" })).toContainText("没有与此行相符的已放行指令");
  await expectAccessible(page);
  await button(page, "确认执行 43 笔").click();
  await expect(page.getByText("43 笔已完成")).toBeVisible();
  expect(await listed("status=PAYING")).toEqual([]);

  // The one that is left is confirmed from today's statement, to which the board then turns.
  const [{ id, content }] = (await api.call("clerk", "/instructions?status=PAYING&fund=DEMO04")).items;
  await page.getByRole("link", { name: "日终对账" }).click();
  await button(page, "导入对账单").click();
  const statement = csv(
    "今日.csv",
    "账号,日期,流水号,金额",
    `${content.payer.account},2026-03-03,HV2,-${content.amount}`,
    "9900123,2026-03-03,HV3,1.00",
  );
  await dialog(page).locator("input[type=file]").setInputFiles(statement);
  await expect(dialog(page)).toContainText("账号 9900123 不是本机构在此托管的账户");
  await button(page, "导入 1 个账户").click();
  await expect(page.getByRole("heading", { name: "日终对账 · 2026-03-03" })).toBeVisible();
  await button(page, "确认勾对…").click();
  await expect(dialog(page)).toContainText(content.number);
  await button(page, "签名并提交").click();
  await unlock(page);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect((await api.call("clerk", `/instructions/${id}`)).status).toBe("EXECUTED");

  await actAs(page, app, "signer", "/day-end/overdue");
  await page.getByLabel("全选").check();
  await button(page, /^改期/).click();
  await field(page, "payDate").fill("2026-03-04");
  await expectAccessible(page);
  await button(page, "确认改期").click();
  await unlock(page);
  await button(dialog(page), "已完成").click();
  expect(await listed("overdue=true")).toEqual([]);
  await expect(page.getByRole("row", { name: "托管行已接收" })).toHaveCount(0);

  await page.getByLabel("全选").check();
  await button(page, /^撤销/).click();
  await field(page, "reason").fill("不再划款");
  await button(page, "确认撤销").click();
  await expect(dialog(page)).toContainText("已撤销");
  await expect(dialog(page)).not.toContainText("未办理");
});
