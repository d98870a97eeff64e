import type { Cookie, Locator, Page } from "@playwright/test";
import { watchForms } from "./support/forms";
import { button, expectAccessible, expectStatus, field, pick, signOut, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

test.use({ installation: "empty" });

const PASSWORD = "bronze tally, left half";
const SIGNING_PASSWORD = "tiger seal, right half";

async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

const choosePassword = (page: Page, password: string, at = "") =>
  fill(page, { [`${at}password`]: password, [`${at}repeat`]: password });

/** Clicks a button that signs. Every caller has just loaded its page, so the key is locked. */
async function signWith(page: Page, control: Locator) {
  await control.click();
  await unlock(page, SIGNING_PASSWORD);
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

const submitOf = (page: Page) => page.getByRole("dialog").locator("button[type=submit]");

async function takeLinks(page: Page) {
  await page.getByTestId("invitation-link").first().waitFor();
  return (await page.getByTestId("invitation-link").allTextContents()) as [string, string, string];
}

/** Someone's session. People take turns in one tab, since a tab each would redraw at everyone else's every step. */
type Person = Cookie[];

async function visitAs(page: Page, person: Person, path: string) {
  await signOut(page);
  await page.context().addCookies(person);
  await visit(page, path);
}

/** Follows the home page's checklist to this person's next step. */
async function nextStep(page: Page, person: Person, label: string) {
  await visitAs(page, person, "/");
  const step = page.locator("[aria-current=step]");
  await expect(step).toContainText(label);
  await step.getByRole("link", { name: "去办理" }).click();
  await page.waitForURL((url) => url.pathname !== "/");
}

/** Someone opens their link with nobody signed in, and sets a password and makes a key on that one page. */
async function arrive(page: Page, link: string): Promise<Person> {
  await signOut(page);
  await visit(page, link);
  await choosePassword(page, PASSWORD);
  await choosePassword(page, SIGNING_PASSWORD, "signing.");
  await button(page, "设置密码、生成密钥并登录").click();
  await page.waitForURL("/");
  return page.context().cookies();
}

async function grantOtherAdmin(page: Page, admin: Person, username: string, role: string) {
  await visitAs(page, admin, "/people");
  await button(page.getByRole("row").filter({ hasText: username }), "调整角色").click();
  await page.getByRole("checkbox", { name: role, exact: true }).check();
  await signWith(page, submitOf(page));
}

async function proposeFund(page: Page, code: string, number: string) {
  await fill(page, {
    code,
    name: `示例基金 ${code}`,
    "accounts.0.name": `示例基金 ${code} 托管专户`,
    "accounts.0.number": number,
    "accounts.0.bankName": "示例银行营业部",
    "accounts.0.openingBalance": "1000000",
  });
  await button(page, "核对并发起").click();
  await signWith(page, button(page, "签名并提交"));
  await page.waitForURL(`/funds/${code}`);
}

async function confirmFund(page: Page) {
  await button(page, "确认新增").click();
  await signWith(page, button(page, "签名并提交"));
}

/** The form starts from the roster, so it names the maker and the signer already. */
async function giveNotice(page: Page, confirmer: Person) {
  await fill(page, { "signedBy.name": "法定代表人" });
  await field(page, "scan").setInputFiles("prisma/demo/images/notice-scan.png");
  await expect(page.locator('[data-field="scan"] [data-uploading]')).toHaveCount(0);
  await expect(page.locator('[data-field="scan"]')).toContainText("notice-scan.png");
  await button(page, "核对并签名").click();
  await signWith(page, page.getByRole("dialog").getByRole("button", { name: /^签名并/ }));
  await page.waitForURL(/notices\/[\da-f-]{36}$/);

  await visitAs(page, confirmer, page.url());
  await button(page, "确认授权通知").click();
  await fill(page, { "call.with": "对方经办", "call.recording": "REC-1" });
  await signWith(page, submitOf(page));
}

async function submitInstruction(page: Page, maker: Person, fundCode: string) {
  await visitAs(page, maker, "/instructions/new");
  await pick(field(page, "fundCode"), fundCode);
  await field(page, "type").selectOption("OTHER");
  await fill(page, {
    amount: "12345.60",
    purpose: "交易佣金",
    "payee.name": "示例证券股份有限公司",
    "payee.account": "0200004509088100123",
    "payee.bankName": "中国工商银行",
    "payee.bankCode": "102100099996",
  });
  await button(page, "保存并提交").click();
  await signWith(page, button(page, "签名并提交"));
  await expectStatus(page, "待签发");
  return new URL(page.url()).pathname;
}

async function act(page: Page, person: Person, path: string, action: string) {
  await visitAs(page, person, path);
  await page.locator(`[data-action="${action}"]`).click();
  // A new fund has paid nobody, so its first payee is unknown.
  await page.getByRole("dialog").getByRole("checkbox", { name: "从未向这个账户付过款" }).check();
  await fill(page, { reason: "已回拨电话核实" });
  await signWith(page, submitOf(page));
}

test("a real installation is healthy, serves pages and refuses an unknown caller", async ({ page, request }) => {
  expect((await request.get("/api/health")).status()).toBe(200);
  expect((await page.goto("/"))?.status()).toBe(200);
  await expect(page.getByRole("heading", { name: "虎符尚未初始化" })).toBeVisible();
  expect((await request.post("/api/v1/instructions", { data: {} })).status()).toBe(401);
});

const PEOPLE = [
  "姓名\t部门\t邮箱\t角色",
  "管理员甲\t运营部\tfirst@example.com\t管理员、经办",
  "管理员乙\t合规部\tsecond@example.com\t管理员",
  "签发人\t运营部\tsigner@example.com\t签发",
].join("\n");

test("an empty installation gets to a lone manager's instruction in 15 forms, and to a payment in 25", async ({
  page,
  app,
}) => {
  test.slow();
  const forms = await watchForms(page);

  const [operator, links] = await test.step("the printed link creates the operator and the manager, once", async () => {
    const link = /http\S+\/setup\S+/.exec(app.output())![0];
    await visit(page, link);
    await fill(page, {
      name: "系统运维",
      username: "ops",
      "organisation.name": "示例基金公司",
      "organisation.people": PEOPLE,
    });
    await choosePassword(page, PASSWORD);
    await expectAccessible(page);
    await button(page, "完成初始化").click();
    const links = await takeLinks(page);
    await visit(page, link);
    await expect(page.getByRole("heading", { name: "此链接已失效" })).toBeVisible();
    return [await page.context().cookies(), links] as const;
  });

  await visit(page, links[0]);
  await choosePassword(page, PASSWORD);
  await choosePassword(page, PASSWORD, "signing.");
  await button(page, "设置密码、生成密钥并登录").click();
  await expect(field(page, "signing.password")).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);
  const [maker, admin, signer] = [
    await arrive(page, links[0]),
    await arrive(page, links[1]),
    await arrive(page, links[2]),
  ];

  await test.step("each admin signs once for everyone, and sees each role and fingerprint", async () => {
    const fingerprint = (await page.locator("main code").textContent())!;
    const signersRow = page.getByRole("dialog").getByRole("listitem").filter({ hasText: "signer@example.com" });
    for (const [person, label] of [
      [admin, "全部签署（2）"],
      [maker, "签署"],
    ] as const) {
      await nextStep(page, person, "有角色和密钥待您签署");
      await button(page, label).click();
      await expect(signersRow).toContainText(`变更后角色签发准入密钥${fingerprint}`);
      if (person === admin) await expectAccessible(page);
      await signWith(page, button(page, "签名并提交"));
    }
  });
  const shared = forms();

  await test.step("the manager alone opens a fund and signs an instruction", async () => {
    await nextStep(page, maker, "发起新增产品");
    await fill(page, { absentParty: "未加入的示例银行" });
    await proposeFund(page, "ALONE01", "11001234567891");
    await nextStep(page, admin, "确认新增产品");
    await confirmFund(page);
    await nextStep(page, admin, "登记授权通知");
    await giveNotice(page, maker);
    await act(page, signer, await submitInstruction(page, maker, "ALONE01"), "sign");
    await expectStatus(page, "已签发，待送银行");
  });
  const alone = forms();

  const [clerk, approver] = await test.step("a custodian joins, and its two admins sign for each other", async () => {
    await visitAs(page, operator, "/organisations");
    await button(page, "添加机构").click();
    await page.getByRole("radio", { name: "基金托管人" }).check();
    await fill(page, { name: "示例银行" });
    for (const n of [0, 1])
      await fill(page, { [`admins.${n}.name`]: `托管管理员${n + 1}`, [`admins.${n}.username`]: `bank${n + 1}` });
    await submitOf(page).click();
    const [first, second] = await takeLinks(page);
    const admins = [await arrive(page, first), await arrive(page, second)] as const;
    await grantOtherAdmin(page, admins[1], "bank1", "托管经办");
    await grantOtherAdmin(page, admins[0], "bank2", "托管复核");
    return admins;
  });

  await test.step("the two sides open a fund, and make its first payment", async () => {
    await visitAs(page, clerk, "/funds/new");
    await field(page, "managerId").selectOption({ label: "示例基金公司" });
    await proposeFund(page, "FIRST01", "11001234567890");
    await visit(page, "/account/key");
    const fingerprint = (await page.getByRole("table").locator("code").textContent())!;
    await visitAs(page, admin, "/organisations");
    await expect(page.getByRole("table", { name: "机构" })).toContainText(fingerprint);
    await expect(page.getByText("一位管理员单独签署")).toHaveCount(3);
    await visit(page, "/funds/FIRST01");
    await confirmFund(page);
    await visit(page, "/notices/new?fundCode=FIRST01");
    await giveNotice(page, approver);

    const path = await submitInstruction(page, maker, "FIRST01");
    await act(page, signer, path, "sign");
    await act(page, clerk, path, "review");
    await act(page, approver, path, "release");
    await page.locator('[data-action="confirm"]').click();
    await fill(page, { bankReference: "HV0001" });
    await submitOf(page).click();
    await expectStatus(page, "已执行");
    await visit(page, "/cash");
    await expect(page.getByText("987,654.40").first()).toBeVisible();
  });
  // Neither path needs the other's own steps. docs/users/getting-started.md states these counts.
  expect([...shared, ...alone]).toHaveLength(14);
  expect([...shared, ...forms()]).toHaveLength(22);
  expect(shared).toContain("/api/v1/setup");

  await test.step("a list is mended by line, and invites only those who are new", async () => {
    await visitAs(page, admin, "/people");
    await button(page, "邀请人员").click();
    await fill(page, { people: `${PEOPLE}\n新同事 checker@example 复核` });
    await submitOf(page).click();
    await expect(page.getByText("请先改正第 5 行")).toBeVisible();
    await expectAccessible(page);
    await fill(page, { people: `${PEOPLE}\n新同事 checker@example.com 复核` });
    await submitOf(page).click();
    expect(await takeLinks(page)).toHaveLength(1);
    await expect(page.getByText("3 人已在人员名单中")).toBeVisible();
  });
});
