import type { Browser, Locator, Page } from "@playwright/test";
import { button, expectAccessible, expectStatus, field, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

test.use({ installation: "empty" });

const PASSWORD = "bronze tally, left half";
const SIGNING_PASSWORD = "tiger seal, right half";

async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

const choosePassword = (page: Page, password: string) => fill(page, { password, repeat: password });

/** Clicks a button that signs. Every caller has just loaded its page, so the key is locked. */
async function signWith(page: Page, control: Locator) {
  await control.click();
  await unlock(page, SIGNING_PASSWORD);
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

const submitOf = (page: Page) => page.getByRole("dialog").locator("button[type=submit]");

async function takeLinks(page: Page) {
  await submitOf(page).click();
  await page.getByTestId("invitation-link").first().waitFor();
  const links = await page.getByTestId("invitation-link").allTextContents();
  await page.keyboard.press("Escape");
  return links as [string, string];
}

async function addOrganisation(page: Page, kind: string, name: string, prefix: string) {
  await button(page, "添加机构").click();
  await page.getByRole("radio", { name: kind }).check();
  await fill(page, { name });
  for (const n of [0, 1])
    await fill(page, { [`admins.${n}.name`]: `${kind}管理员${n + 1}`, [`admins.${n}.username`]: `${prefix}${n + 1}` });
  return takeLinks(page);
}

/** Someone opens their link in a browser of their own, sets a password and makes a key. */
async function arrive(browser: Browser, link: string) {
  const page = await (await browser.newContext()).newPage();
  await visit(page, link);
  await choosePassword(page, PASSWORD);
  await button(page, "设置密码并登录").click();
  await page.waitForURL("/account/key");
  await visit(page, "/account/key");
  await choosePassword(page, SIGNING_PASSWORD);
  await button(page, "生成密钥").click();
  await expect(page.getByRole("table", { name: "签名密钥" })).toBeVisible();
  return page;
}

async function grant(username: string, role: string, ...admins: [Page, ...Page[]]) {
  const [proposer] = admins;
  await visit(proposer, "/people");
  await button(proposer.getByRole("row").filter({ hasText: username }), /调整角色|授权并准入/).click();
  await proposer.getByRole("checkbox", { name: role, exact: true }).check();
  await submitOf(proposer).click();
  await button(proposer, "签署").waitFor();
  for (const admin of admins) {
    if (admin !== proposer) await visit(admin, "/people");
    await button(admin, "签署").click();
    await signWith(admin, button(admin, "签名并提交"));
  }
}

async function act(page: Page, path: string, action: string) {
  await visit(page, path);
  await page.locator(`[data-action="${action}"]`).click();
  // A new fund has paid nobody, so its first payee is unknown.
  await page.getByRole("dialog").getByRole("checkbox", { name: "从未向这个账户付过款" }).check();
  await fill(page, { reason: "已回拨电话核实" });
  await signWith(page, submitOf(page));
}

test("an empty installation gets from its first start to an executed payment", async ({ page, app, browser }) => {
  test.slow();

  await test.step("the printed link creates the operator, once", async () => {
    const link = /http\S+\/setup\S+/.exec(app.output())![0];
    await visit(page, link);
    await fill(page, { organisationName: "示例运营方", name: "系统运维", username: "ops" });
    await choosePassword(page, "password123456");
    await button(page, "设置密码并登录").click();
    await expect(field(page, "password")).toHaveAttribute("aria-invalid", "true");
    await expectAccessible(page);
    await choosePassword(page, PASSWORD);
    await button(page, "设置密码并登录").click();
    await page.waitForURL("/organisations");
    await visit(page, link);
    await expect(page.getByRole("heading", { name: "此链接已失效" })).toBeVisible();
  });

  await visit(page, "/organisations");
  const bankLinks = await addOrganisation(page, "基金托管人", "示例银行", "bank");
  const managerLinks = await addOrganisation(page, "基金管理人", "示例基金公司", "fund");
  await expectAccessible(page);
  await visit(page, bankLinks[0]);
  await expectAccessible(page);
  const [clerk, approver] = [await arrive(browser, bankLinks[0]), await arrive(browser, bankLinks[1])];
  const [maker, admin] = [await arrive(browser, managerLinks[0]), await arrive(browser, managerLinks[1])];

  await visit(admin, "/people");
  await button(admin, "邀请人员").click();
  await fill(admin, { name: "签发人", username: "first-signer" });
  const signer = await arrive(browser, (await takeLinks(admin))[0]);

  await test.step("two admins sign for a newcomer, and one for the other", async () => {
    await expect(signer.getByText("待准入", { exact: true })).toBeVisible();
    await expectAccessible(signer);
    await grant("first-signer", "签发", admin, maker);
    await grant("fund1", "经办", admin);
    await expectAccessible(admin);
    await grant("bank1", "托管经办", approver);
    await grant("bank2", "托管复核", clerk);
  });

  await test.step("the custodian proposes a fund, and the manager checks fingerprints and confirms it", async () => {
    await visit(clerk, "/funds/new");
    await fill(clerk, {
      code: "FIRST01",
      name: "示例首只基金",
      "accounts.0.name": "示例首只基金托管专户",
      "accounts.0.number": "11001234567890",
      "accounts.0.bankName": "示例银行营业部",
      "accounts.0.openingBalance": "1000000",
    });
    await field(clerk, "managerId").selectOption({ label: "示例基金公司" });
    await button(clerk, "核对并发起").click();
    await signWith(clerk, button(clerk, "签名并提交"));

    await visit(approver, "/account/key");
    const fingerprint = (await approver.getByRole("table").locator("code").textContent())!;
    await visit(admin, "/organisations");
    await expect(admin.getByRole("table", { name: "机构" })).toContainText(fingerprint);
    await expect(admin.getByText("一位管理员单独签署")).toHaveCount(3);
    await visit(admin, "/funds/FIRST01");
    await button(admin, "确认新增").click();
    await signWith(admin, button(admin, "签名并提交"));
  });

  await test.step("a notice names the maker and the signer", async () => {
    await visit(admin, "/notices/new?fund=FIRST01");
    await admin.getByLabel("FIRST01").check();
    await field(admin, "people.0.personId").selectOption({ label: "基金管理人管理员1" });
    await admin.locator('[data-field="people.0.steps"] [value=submit]').check();
    await button(admin, "添加被授权人").click();
    await field(admin, "people.1.personId").selectOption({ label: "签发人" });
    await admin.locator('[data-field="people.1.steps"] [value=sign]').check();
    await fill(admin, { "signedBy.name": "法定代表人" });
    await field(admin, "scan").setInputFiles("prisma/demo/images/notice-scan.png");
    await expect(admin.locator('[data-field="scan"] [data-uploading]')).toHaveCount(0);
    await expect(admin.locator('[data-field="scan"]')).toContainText("notice-scan.png");
    await button(admin, "核对并签名").click();
    await signWith(admin, button(admin, "签名并发送托管人"));
    await admin.waitForURL(/notices\/[\da-f-]{36}$/);

    await visit(approver, admin.url());
    await button(approver, "确认授权通知").click();
    await fill(approver, { "call.with": "基金管理人管理员2", "call.recording": "REC-1" });
    await signWith(approver, submitOf(approver));
  });

  await test.step("the first payment is made", async () => {
    await visit(maker, "/instructions/new");
    await field(maker, "fundCode").selectOption("FIRST01");
    await field(maker, "type").selectOption("OTHER");
    await fill(maker, {
      amount: "12345.60",
      purpose: "交易佣金",
      "payee.name": "示例证券股份有限公司",
      "payee.account": "0200004509088100123",
      "payee.bankName": "中国工商银行",
      "payee.bankCode": "102100099996",
    });
    await button(maker, "保存并提交").click();
    await signWith(maker, button(maker, "签名并提交"));
    await expectStatus(maker, "待签发");
    const path = new URL(maker.url()).pathname;

    await act(signer, path, "sign");
    await act(clerk, path, "review");
    await act(approver, path, "release");
    await approver.locator('[data-action="confirm"]').click();
    await fill(approver, { bankReference: "HV0001" });
    await submitOf(approver).click();
    await expectStatus(approver, "已执行");
    await visit(maker, "/cash");
    await expect(maker.getByText("987,654.40").first()).toBeVisible();
  });
});
