import type { Page } from "@playwright/test";
import { fromDecimal, toDecimal } from "@/lib/domain/platform/money/money";
import { PAYEES } from "@/prisma/demo/payees";
import { actAs, apiOf, button, decide, expectAccessible, expectStatus, field, unlock } from "./support/people";
import { type App, expect, test } from "./support/test";

test.describe.configure({ mode: "serial" });

const pathOf = ({ id }: { id: string }) => `/instructions/${id}`;
const card = (page: Page, title: string) =>
  page.locator("section").filter({ has: page.getByRole("heading", { name: title }) });
const submit = (page: Page) => page.getByRole("dialog").locator("button[type=submit]").click();
const availablePlus = async (app: App, fundCode: string, fen: bigint) =>
  toDecimal(
    fromDecimal((await apiOf(app).call("clerk", `/funds/${fundCode}/accounts`)).items[0].available, "CNY") + fen,
    "CNY",
  );

test("short money: the manager sees the gap and the line, keeps it, and both arrivals stay on show", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const ahead = await api.sent();
  const short = await api.play(await api.sent({ amount: await availablePlus(app, "DEMO01", -100n) }), [
    "clerk",
    "await-funds",
  ]);
  await actAs(page, app, "maker", pathOf(short));
  const line = card(page, "头寸与排队");
  await expect(line.getByRole("link", { name: ahead.number })).toBeVisible();
  await expectAccessible(page);
  await button(line, "保留待款").click();
  await field(page, "text").fill("申购款午前到账");
  await submit(page);
  await expect(line).toContainText("决定保留：申购款午前到账");
  await decide(page, "funds-ready");
  await expectStatus(page, "托管行已接收");
  await expect(page.getByRole("term").filter({ hasText: /^(到达托管行|视同收到)$/ })).toHaveCount(2);
});

test("an IPO subscription released ahead of a settlement needs a reason", async ({ page, app }) => {
  const api = apiOf(app);
  const ipo = await api.play(await api.sent({ fundCode: "DEMO04", type: "IPO", payee: PAYEES.clearingHouse }), [
    "clerk",
    "review",
  ]);
  await api.sent({ fundCode: "DEMO04", amount: await availablePlus(app, "DEMO04", -100n) });
  await actAs(page, app, "approver", pathOf(ipo));
  await expect(page.getByText("其他交收款先于新股申购款支付")).toBeVisible();
  await decide(page, "release", { 原因: "管理人确认午前补足头寸" });
  await expectStatus(page, "划款中");
});

test("a fault is suspended as the terms suggest, talked over, corrected and resent", async ({ page, app }) => {
  const original = await apiOf(app).sent({ fundCode: "DEMO05", amount: "8600.00" });
  await actAs(page, app, "clerk", pathOf(original));
  const guide = card(page, "发现问题时").getByRole("listitem");
  await expect(guide.getByRole("button")).toHaveText(["拒绝", "暂缓", "暂缓", "拒绝"]);
  await guide.filter({ hasText: "要素" }).getByRole("button").click();
  await field(page, "reason").fill("金额与发票不符");
  await submit(page);
  await expectStatus(page, "暂缓执行");
  await button(page, "写留言").click();
  await field(page, "text").fill("<b>发票</b>见附件");
  await field(page, "attachments").setInputFiles("prisma/demo/images/notice-scan.png");
  await expect(page.getByRole("dialog")).toContainText("notice-scan.png");
  await submit(page);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expectAccessible(page);

  await actAs(page, app, "signer", pathOf(original));
  await expect(page.getByRole("article")).toContainText(/<b>发票<\/b>见附件.*notice-scan.png/);
  await button(page, "更正重发").click();
  await field(page, "reason").fill("金额录入颠倒");
  await submit(page);
  await unlock(page);
  await expectStatus(page, "草稿");
  const copy = new URL(page.url()).pathname;

  await actAs(page, app, "maker", `${copy}/edit`);
  await field(page, "amount").fill("6800");
  await button(page, "保存草稿").click();
  await expect(card(page, "更正内容").getByRole("row").nth(1)).toHaveText(/8,600.00.*6,800.00/);
  await page.getByRole("link", { name: original.number, exact: true }).click();
  await expectStatus(page, "已撤销");
  await expect(page.locator(`a[href="${copy}"]`)).toBeVisible();
  await expect(button(page, "更正重发")).toBeDisabled();
});

test("a maker resends a rejected instruction", async ({ page, app }) => {
  const api = apiOf(app);
  await actAs(
    page,
    app,
    "maker",
    pathOf(await api.play(await api.sent(), ["clerk", "reject", { reason: "户名有误" }])),
  );
  await button(page, "更正重发").click();
  await submit(page);
  await expect(page).toHaveURL(/\/edit$/);
  await expect(field(page, "purpose")).toHaveValue("交易佣金");
});

test("one left overnight is shown to both sides, redated, and followed by letters and a report", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const left = await api.sent({ fundCode: "DEMO02" });
  await api.call("maker", "/demo/clock", { now: "2026-03-04T09:00:00+08:00" });
  await actAs(page, app, "clerk", "/instructions?leftUnpaid=true");
  await expect(page.getByRole("row").filter({ hasText: left.number })).toContainText("托管人逾期未付");

  await actAs(page, app, "signer", pathOf(left));
  await page.getByRole("alert").filter({ hasText: "托管人逾期未付" }).getByRole("link").click();
  await field(page, "cureDays").selectOption({ label: "2 个工作日（2026-03-06）" });
  await field(page, "subject").fill("指令隔夜未付");
  await field(page, "text").fill("请说明原因。");
  await expectAccessible(page);
  await button(page, "签名并发出").click();
  await unlock(page);
  const status = page.getByTestId("letter-status");
  await expect(status).toHaveText("待回函");
  const letter = new URL(page.url()).pathname;
  await page.getByRole("link", { name: left.number }).click();
  await decide(page, "redate", { 新的支付日期: "2026-03-04" });
  await expect(page.getByText("托管人逾期未付")).toHaveCount(0);

  await actAs(page, app, "approver", "/letters?needs=us");
  await expectAccessible(page);
  await page.locator(`tbody a[href="${letter}"]`).click();
  await button(page, "回函").click();
  await field(page, "text").fill("系统故障，今日补划。");
  await submit(page);
  await unlock(page);
  await expect(status).toHaveText("已回函，待复查");

  await api.call("maker", "/demo/clock", { now: "2026-03-09T09:00:00+08:00" });
  await actAs(page, app, "signer", letter);
  await expect(status).toContainText("应报告监管");
  await button(page, "登记监管报告").click();
  await field(page, "reference").fill("示例报字第1号");
  await field(page, "text").fill("逾期未纠正，已报告。");
  await submit(page);
  await unlock(page);
  await expect(status).toContainText("已报告监管");
  await button(page, "登记复查结果").click();
  await page.getByRole("radio", { name: "已纠正" }).check();
  await field(page, "text").fill("款项已划出。");
  await submit(page);
  await expect(status).toHaveText("已纠正已报告监管");
  await expectAccessible(page);
});
