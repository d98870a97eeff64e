import type { Page } from "@playwright/test";
import { scannedPdf } from "../tests/support/scanned-pdf";
import { actAs, apiOf, button, decide, expectAccessible, expectStatus, field, pick, visit } from "./support/people";
import { type App, expect, test } from "./support/test";

const pdfFile = (buffer: Buffer) => ({ name: "传真.pdf", mimeType: "application/pdf", buffer });

/** Where the marks are on the demo's faxes, as shares of the page. */
const MARKS = { reserved: [0.66, 0.68, 0.9, 0.93], signer: [0.46, 0.68, 0.58, 0.81] } as const;

async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

async function inDialog(page: Page, opener: string, values: Record<string, string> = {}) {
  await button(page, opener).click();
  await fill(page, values);
  await page.getByRole("dialog").locator("button[type=submit]").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

async function frame(page: Page, [left, top, right, bottom]: readonly [number, number, number, number]) {
  const { x, y, width, height } = (await page.getByRole("application", { name: /截取范围/ }).boundingBox())!;
  await page.mouse.move(x + left * width, y + top * height);
  await page.mouse.down();
  await page.mouse.move(x + right * width, y + bottom * height);
  await page.mouse.up();
}

/** How much red and black ink the right half of the comparison shows. */
const inkShown = (page: Page) =>
  page
    .getByRole("application", { name: "比对区" })
    .locator("canvas")
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas
        .getContext("2d")!
        .getImageData(canvas.width / 2 + 4, 0, canvas.width / 2 - 4, canvas.height);
      const ink = { red: 0, black: 0 };
      for (let at = 0; at < data.length; at += 4) if (data[at + 1]! < 70) ink[data[at]! > 150 ? "red" : "black"]++;
      return ink;
    });

const demoFax = async (app: App, number: string) =>
  (await apiOf(app).call("clerk", `/papers?number=${number}`)).items[0];
const CALL = { with: "经办员", phone: "010-55550100", at: "09:28", recording: "REC-0042" };

test("a scanned PDF is recorded, keyed blind, announced, compared and reviewed beside its twin", async ({
  page,
  app,
}) => {
  const payee = {
    name: "示例中原证券股份有限公司",
    account: "0200004509088107766",
    bankName: "中国工商银行",
    bankCode: "102100099996",
  };
  const twin = await apiOf(app).sent({ number: "CZ-0100", amount: "186420.00", payee });
  await actAs(page, app, "clerk", "/paper/new");
  await pick(field(page, "fundCode"), "DEMO01");
  await field(page, "type").selectOption("OTHER");
  await fill(page, {
    from: "021-55550142",
    arrivedAt: "0926",
    outage: "专线中断",
    number: "CZ-0100",
    purpose: "支付交易佣金",
  });
  await fill(page, { amount: "186420", amountInWords: "人民币壹拾捌万陆仟肆佰贰拾元整" });
  for (const [name, value] of Object.entries(payee)) await field(page, `payee.${name}`).fill(value);
  for (const index of [0, 1, 2])
    await field(page, `signatories.${index}.personId`).selectOption(twin.steps[index].by.id);

  const scan = page.locator('[data-field="scan"]');
  await field(page, "scan").setInputFiles(pdfFile(await scannedPdf({ userPassword: "secret" })));
  await expect(scan).toContainText("PDF 已加密");
  await field(page, "scan").setInputFiles(pdfFile(Buffer.alloc(21 * 1024 * 1024)));
  await expect(scan).toContainText("20 MB");
  await expect(field(page, "payee.account")).toHaveValue(payee.account);
  await field(page, "scan").setInputFiles(pdfFile(await scannedPdf({}, 2)));
  await expect(page.getByText("1 / 2")).toBeVisible();
  await expectAccessible(page);
  await button(page, "登记").click();
  await expect(page.getByTestId("paper-status")).toHaveText("待复录");
  const path = new URL(page.url()).pathname;

  await actAs(page, app, "clerk2", path);
  expect(await page.content()).not.toMatch(/186,?420|0200004509088107766|壹拾捌万/);
  await fill(page, { amount: "186240", account: payee.account });
  await button(page, "比对").click();
  await expect(page.locator('[data-field="amount"]')).toContainText("与第一次录入不一致");
  await expectAccessible(page);
  await fill(page, { amount: "186420" });
  await button(page, "比对").click();
  await expect(page.getByTestId("paper-status")).toHaveText("已生成指令");
  await expect(page.getByText("不是预留的传真或邮箱")).toBeVisible();
  await inDialog(page, "记录电话确认", CALL);

  await page.getByRole("link", { name: "验印" }).click();
  await frame(page, MARKS.reserved);
  await expect.poll(async () => (await inkShown(page)).black).toBeGreaterThan(500);
  await page.getByLabel("只看红色印泥").check();
  await expect.poll(async () => (await inkShown(page)).black).toBe(0);
  expect((await inkShown(page)).red).toBeGreaterThan(5000);
  await expectAccessible(page);
  await button(page, "相符").click();
  await expect(page.getByRole("img", { name: "与划款指令专用章比对的截图" })).toBeVisible();

  await page.getByRole("link", { name: "打开指令" }).click();
  await expect(page.locator(`a[href="/instructions/${twin.id}"]`).first()).toBeVisible();
  await decide(page, "review", { 原因: "电子件将退回，以传真为准" });
  await expectStatus(page, "托管行复核中");
});

test("the demo's forged seal is examined by keyboard and held, and the manager disputes the fax", async ({
  page,
  app,
}) => {
  const { id } = await demoFax(app, "CZ-0018");
  await actAs(page, app, "clerk", `/paper/${id}/seal`);
  await page.getByRole("application", { name: /截取范围/ }).focus();
  for (const [key, times] of [
    ["ArrowRight", 28],
    ["ArrowDown", 28],
    ["Shift+ArrowDown", 5],
  ] as const) {
    for (let count = 0; count < times; count++) await page.keyboard.press(key);
  }
  await page.getByRole("application", { name: "比对区" }).focus();
  for (const key of ["2", "Comma"]) await page.keyboard.press(key);
  await expect(page.getByRole("slider", { name: "不透明度" })).toHaveValue("55");
  for (const key of ["r", "3", "BracketRight", "ArrowLeft", "Equal"]) await page.keyboard.press(key);
  for (const [name, value] of Object.entries({ 旋转: "0.5", 左右: "-0.25", 缩放: "110" })) {
    await expect(page.getByRole("slider", { name })).toHaveValue(value);
  }
  const folded = await inkShown(page);
  await page.keyboard.press("Shift+Period");
  await expect.poll(() => inkShown(page)).not.toEqual(folded);
  await fill(page, { remark: "字体不同，五角星偏小" });
  await button(page, "不符").click();
  await expect(page.getByText("按协议暂缓执行")).toBeVisible();

  await actAs(page, app, "maker", "/paper");
  await expectAccessible(page);
  await visit(page, `/instructions/${id}`);
  await expectStatus(page, "暂缓执行");
  await inDialog(page, "提出异议", { reason: "非我司发出" });
  await expect(page.getByText("提出异议：非我司发出").first()).toBeVisible();
});

test("a cancellation comes on paper, and its original follows", async ({ page, app }) => {
  const instruction = await apiOf(app).sent({ fundCode: "DEMO03" });
  await actAs(page, app, "clerk", `/instructions/${instruction.id}`);
  await page.getByRole("link", { name: "登记书面撤销" }).click();
  await field(page, "scan").setInputFiles("prisma/demo/images/fax-genuine.png");
  await fill(page, { from: "010-55550199", arrivedAt: "09:29", reason: "交易取消" });
  await field(page, "signatories.0.personId").selectOption(instruction.steps[2].by.id);
  await expect(page.getByRole("img", { name: "扫描件第 1 页" })).toBeVisible();
  await button(page, "登记").click();
  await expect(page.getByTestId("paper-status")).toHaveText("待确认");
  const path = new URL(page.url()).pathname;

  await actAs(page, app, "approver", `${path}/seal`);
  for (const [index, mark] of [MARKS.reserved, MARKS.signer].entries()) {
    await frame(page, mark);
    await button(page, "相符").click();
    await expect(page.getByRole("img", { name: /比对的截图/ })).toHaveCount(index + 1);
  }
  await visit(page, path);
  await inDialog(page, "确认撤销");
  await button(page, "收到正本").click();
  await page.getByLabel("内容一致").check();
  await button(page.getByRole("dialog"), "确认").click();
  await expect(button(page, "收到正本")).toBeHidden();
  await page.getByRole("link", { name: "打开指令" }).click();
  await expectStatus(page, "已撤销");
});
