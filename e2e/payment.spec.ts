import { fromDecimal } from "@/lib/domain/platform/money/money";
import {
  actAs,
  apiOf,
  button,
  decide,
  expectAccessible,
  expectStatus,
  field,
  pick,
  signInAs,
  unlock,
  visit,
} from "./support/people";
import { expect, test } from "./support/test";

test.describe.configure({ mode: "serial" });

const NOTICE = "示例授字第009号";
const PURPOSE = "年度交易佣金";
const image = (name: string) => `prisma/demo/images/${name}.png`;

test("the manager's admin registers a notice with its seals, and the custodian confirms it", async ({ page, app }) => {
  await actAs(page, app, "manager-admin", "/notices/new");
  await field(page, "number").fill(NOTICE);
  for (const fund of ["DEMO02", "DEMO03", "DEMO04", "DEMO05"]) await page.getByLabel(fund).uncheck();
  await button(page, "添加预留印鉴").click();
  await field(page, "reservedSeals.1.name").fill("财务专用章");
  await field(page, "reservedSeals.1.sha256").setInputFiles({
    name: "seal.png",
    mimeType: "image/png",
    buffer: Buffer.from("not a picture"),
  });
  await expect(page.locator('[data-field="reservedSeals.1.sha256"]')).toContainText("不是");
  await field(page, "reservedSeals.1.sha256").setInputFiles(image("company-seal"));
  await expect(page.locator('[data-field="reservedSeals.1.sha256"] img')).toBeVisible();
  await field(page, "scan").setInputFiles(image("notice-scan"));
  await expect(page.locator('[data-field="scan"]')).toContainText("notice-scan.png");
  await button(page, "核对并签名").click();
  await button(page, "签名并发送托管人").click();
  await unlock(page);
  await expect(page.getByRole("heading", { name: NOTICE })).toBeVisible();

  await actAs(page, app, "custodian-admin", new URL(page.url()).pathname);
  await button(page, "确认授权通知").click();
  await page.getByLabel("对方通话人").fill("管理人管理员甲");
  await page.getByLabel("录音编号").fill("REC-0303-01");
  await page.getByRole("dialog").locator("button[type=submit]").click();
  await unlock(page);
  await expect(page.getByText("现行有效").first()).toBeVisible();
});

test("a transfer is entered, signed, reviewed and paid, and cash falls by exactly its amount", async ({
  page,
  app,
}) => {
  const balance = async () =>
    fromDecimal((await apiOf(app).call("clerk", "/funds/DEMO01/accounts")).items[0].balance, "CNY");
  const before = await balance();

  await page.goto("/sign-in");
  await page.getByRole("button", { name: /demo-sign-maker/ }).click();
  await page.getByRole("link", { name: "新建指令" }).click();
  await pick(field(page, "fundCode"), "DEMO01");
  await field(page, "type").selectOption("OTHER");
  await field(page, "arriveBy").fill("15:00");
  await expect(page.getByText(/03-03 13:00/).first()).toBeVisible();
  await field(page, "amount").fill("１,２３４,５６７.８０");
  await expect(page.getByText("人民币壹佰贰拾叁万肆仟伍佰陆拾柒元捌角").first()).toBeVisible();
  await field(page, "purpose").fill(PURPOSE);
  await field(page, "payee.name").fill("示例证券股份有限公司");
  await field(page, "payee.account").fill("0200 0045 0908 8100 123");
  await field(page, "payee.bankName").fill("中国工商银行");
  await field(page, "payee.bankCode").fill("102100099997");
  await button(page, "保存并提交").click();
  await expect(page.locator('[data-field="payee.bankCode"]')).toContainText("校验位不符");
  await field(page, "payee.bankCode").fill("102100099996");
  await expectAccessible(page);
  await button(page, "保存并提交").click();
  await expect(page.getByRole("dialog")).toContainText("0200004509088100123");
  await button(page, "签名并提交").click();
  await unlock(page);
  await expectStatus(page, "待复核");
  const path = new URL(page.url()).pathname;

  await actAs(page, app, "checker", path);
  await decide(page, "check");
  await expectStatus(page, "待签发");
  await actAs(page, app, "junior-signer", path);
  await expect(page.locator('[data-action="sign"]')).toBeDisabled();
  await expect(page.getByText("金额超过限额签发人的限额")).toBeVisible();
  await actAs(page, app, "signer", path);
  await decide(page, "sign");
  await expectStatus(page, "托管行已接收");

  await actAs(page, app, "clerk", path);
  await expect(page.getByText(`签发人（签发）经 ${NOTICE} 授权`)).toBeVisible();
  await expect(page.getByRole("img", { name: "预留印鉴" })).toHaveCount(2);
  await expectAccessible(page);
  await decide(page, "review");
  await expectStatus(page, "托管行复核中");
  await actAs(page, app, "approver", path);
  await decide(page, "release");
  await expectStatus(page, "划款中");
  await decide(page, "confirm", { 银行流水号: "HV20260303000901" });
  await expectStatus(page, "已执行");
  expect(before - (await balance())).toBe(123456780n);
});

test("a second is rejected, a third suspended and resumed, and a fourth cancelled", async ({ page, app }) => {
  const api = apiOf(app);
  const send = async () => `/instructions/${(await api.sent({ purpose: PURPOSE })).id}`;

  await actAs(page, app, "clerk", await send());
  await decide(page, "reject", { 原因: "与合同金额不符" });
  await expectStatus(page, "已拒绝");

  await visit(page, await send());
  await decide(page, "suspend", { 原因: "待电话核实" });
  await expectStatus(page, "暂缓执行");
  await decide(page, "resume");
  await expectStatus(page, "托管行处理中");

  await actAs(page, app, "signer", await send());
  await decide(page, "cancel", { 原因: "对方要求改期" });
  await expectStatus(page, "已撤销");
});

test("an auditor finds all four, and reads who did what, why, and under which notice", async ({ page, app }) => {
  await actAs(page, app, "auditor", "/instructions");
  await page.getByLabel("关键字").fill(PURPOSE);
  await button(page, "查询").click();
  const rows = page.locator("tbody tr");
  await expect(rows).toHaveCount(4);
  await expect(rows).toContainText(["已撤销", "托管行处理中", "已拒绝", "已执行"]);

  await rows.filter({ hasText: "已拒绝" }).getByRole("link").first().click();
  const timeline = page.getByRole("listitem");
  await expect(timeline.filter({ hasText: "拒绝执行" })).toContainText(
    /2026-03-03 09:\d\d:\d\d.*托管经办甲.*与合同金额不符/,
  );
  await expect(timeline.filter({ hasText: "托管行已接收" })).toContainText(NOTICE);
  await expect(page.locator("[data-action]")).toHaveCount(0);
});

test("another organisation reaches nothing of the fund by page, and the custodian no draft", async ({ page, app }) => {
  const api = apiOf(app);
  const [draft, sent] = [await api.draft(), await api.sent()];
  await signInAs(page, app, "outsider");
  for (const path of [
    `/instructions/${sent.id}`,
    `/instructions/${draft.id}/edit`,
    "/funds/DEMO01",
    "/cash/DEMO01",
    `/notices/${sent.noticeId}`,
  ]) {
    expect([path, (await page.goto(path))?.status()]).toEqual([path, 404]);
  }
  await signInAs(page, app, "clerk");
  expect((await page.goto(`/instructions/${draft.id}`))?.status()).toBe(404);
});
