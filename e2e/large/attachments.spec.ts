import type { Page } from "@playwright/test";
import { zipSync } from "fflate";
import PDFDocument from "pdfkit";
import { OWN_BANK_FUNDS } from "@/prisma/demo/large/funds";
import { PAYEES } from "@/prisma/demo/payees";
import { countClicks } from "../support/clicks";
import { actAs, apiOf, button, expectAccessible, unlock } from "../support/people";
import { expect, test } from "../support/test";

const [ROWS, TICKETS] = [25, 18];
const PURPOSE = "批量附件";
const tradeOf = (index: number) => `CBT2603${9000 + index}`;

async function ticket(number: string) {
  const pdf = new PDFDocument({ size: "A5", layout: "landscape" });
  pdf.fontSize(24).text(`Trade ticket ${number}`).end();
  return Buffer.concat(await pdf.toArray());
}

/** Funds run backwards, so that nothing but the file gives this order. */
function tableOn(payDate: string) {
  const rows = OWN_BANK_FUNDS.slice(0, ROWS)
    .toReversed()
    .map(({ code }, index) => {
      const [type, ...trade] = index < TICKETS ? ["银行间", payDate, tradeOf(index), "DVP"] : ["其他"];
      return [code, type, payDate, `${1_203_000 + index}.50`, ...Object.values(PAYEES.broker), PURPOSE, ...trade];
    });
  const headings =
    "基金代码,业务类型,支付日期,金额,收款户名,收款账号,收款开户行,大额支付号,用途,成交日期,成交编号,结算方式";
  return { name: "今日交易.csv", mimeType: "text/csv", buffer: Buffer.from([headings, ...rows].join("\r\n")) };
}

const addFiles = (page: Page, files: Record<string, Buffer>) =>
  page
    .getByLabel("批量添加附件")
    .setInputFiles(
      Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: "application/octet-stream" })),
    );

const confirm = (page: Page) => page.getByRole("dialog").locator("button[type=submit]").click();

test("25 imported instructions with 18 tickets reach 待复核 in 12 clicks, and are decided on a phone", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const listed = async (status: string) =>
    (await api.call("maker", `/instructions?${new URLSearchParams({ q: PURPOSE, status })}`)).items;
  const { payDate } = (await api.call("maker", "/instructions?status=PAYING&limit=1")).items[0];
  const tickets: Record<string, Buffer> = {};
  for (let index = 0; index < TICKETS; index++)
    tickets[`成交单/现券_${tradeOf(index)}.pdf`] = await ticket(tradeOf(index));
  const zip = { "成交单.zip": Buffer.from(zipSync(tickets)) };
  const rows = page.getByRole("table", { name: "批量处理" }).locator("tbody tr");

  await test.step("the maker's clicks, from the home page", async () => {
    const clicks = await countClicks(page);
    await actAs(page, app, "maker");
    await page.getByRole("navigation").getByRole("link", { name: /^指令/ }).first().click();
    await page.getByRole("link", { name: "导入", exact: true }).click();
    await page.getByLabel("选择文件").setInputFiles(tableOn(payDate));
    await expect(button(page, `有提示 ${TICKETS}`)).toBeVisible();
    await addFiles(page, zip);
    await expect(button(page, `可导入 ${ROWS}`)).toBeVisible();
    await button(page, `生成 ${ROWS} 笔草稿`).click();
    await page.getByRole("link", { name: "去批量提交" }).click();
    await expect(rows).toContainText(
      Array.from({ length: TICKETS }, (_, index) => new RegExp(`成交编号 ${tradeOf(index)}.*现券_${tradeOf(index)}`)),
    );
    await page.getByLabel("全选没有提示的指令").click();
    await button(page, /^批量提交/).click();
    await confirm(page);
    await unlock(page);
    await expect(page.getByRole("dialog")).toContainText(`${ROWS} 笔已完成。`);
    const count = await clicks();
    console.log(`Clicks from the home page to 待复核: ${count}`);
    expect(count).toBeLessThanOrEqual(12);
    expect(await listed("PENDING_CHECK")).toHaveLength(ROWS);
  });

  await test.step("a checker on a phone reads a ticket, returns two and checks the rest", async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await actAs(page, app, "checker", `/queue/batch?q=${PURPOSE}`);
    const bar = page.locator("[data-decision-bar]");
    await button(page, `现券_${tradeOf(0)}.pdf`).click();
    await expect(page.getByRole("dialog").getByRole("img", { name: `现券_${tradeOf(0)}.pdf` })).toBeVisible();
    await button(page, "选中并看下一笔").click();
    await button(page, "选中并看下一笔").click();
    await page.keyboard.press("Escape");
    await expect(bar).toContainText(`已选 2 / ${ROWS} 笔CNY 2,406,002.00`);
    await expect(bar).toBeInViewport({ ratio: 1 });
    await rows.first().scrollIntoViewIfNeeded();
    for (const text of [PAYEES.broker.name, PAYEES.broker.account, "1,203,000.50", "截止时间"])
      await expect(rows.first().getByText(text)).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
    await expectAccessible(page);

    await button(bar, /^批量退回/).click();
    await page.getByLabel("退回原因").fill("请补交易确认");
    await confirm(page);
    await button(page, "已完成").click();
    await expect(rows).toHaveCount(ROWS - 2);
    await page.getByLabel("全选没有提示的指令").click();
    await button(bar, /^批量复核/).click();
    await confirm(page);
    await unlock(page);
    await expect(page.getByRole("dialog")).toContainText(`${ROWS - 2} 笔已完成。`);
    await page.setViewportSize({ width: 1366, height: 768 });
  });

  await test.step("on the returned drafts, the same zip attaches nothing twice, and a near miss is placed by hand", async () => {
    await actAs(page, app, "maker", `/queue/batch?q=${PURPOSE}`);
    const [named, nearMiss] = [`${tradeOf(0)} 确认.pdf`, `${tradeOf(1)}7.pdf`];
    const again = Buffer.from(zipSync(Object.fromEntries(Object.entries(tickets).slice(0, 2))));
    await addFiles(page, { "再次.zip": again, [named]: await ticket("a"), [nearMiss]: await ticket("b") });
    await expect(page.getByText("3 个文件已附上，1 个待指定")).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel(`为 ${nearMiss} 选择指令`).fill(tradeOf(1));
    await page.keyboard.press("Enter");
    await expect(rows.getByRole("button", { name: /^[^ ]+( 确认)?\.pdf$/ })).toHaveText([
      ...[`现券_${tradeOf(0)}.pdf`, named],
      ...[`现券_${tradeOf(1)}.pdf`, nearMiss],
    ]);
  });
});
