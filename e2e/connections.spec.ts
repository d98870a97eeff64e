import { generateKeyPairSync } from "node:crypto";
import type { Page } from "@playwright/test";
import { Webhook } from "standardwebhooks";
import { serve } from "../tests/exchange/connections/support";
import { actAs, apiOf, button, expectAccessible, field, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

const row = (page: Page, name: string) => page.getByRole("row", { name }).first();
const submit = (page: Page) => page.getByRole("dialog").locator("button[type=submit]").click();

async function takeSecret(page: Page) {
  await submit(page);
  const secret = await page.getByTestId("secret").innerText();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  return secret;
}

test("a token is shown once, works within its scope, and is revoked by an admin", async ({ page, app }) => {
  await actAs(page, app, "maker", "/account/tokens");
  await button(page, "创建令牌").click();
  await field(page, "name").fill("对账脚本");
  const headers = { authorization: `Bearer ${await takeSecret(page)}` };
  const status = async (method: string) => (await fetch(`${app.url}/api/v1/instructions`, { method, headers })).status;
  expect([await status("GET"), await status("POST")]).toEqual([200, 403]);

  await page.getByRole("link", { name: "接口文档" }).click();
  await page.getByText("Create a draft").click();
  await expect(page.getByRole("table", { name: "请求体" }).first()).toContainText("payee.bankCode");
  await expectAccessible(page);

  await actAs(page, app, "manager-admin", "/connections/tokens");
  await expectAccessible(page);
  await button(row(page, "对账脚本"), "吊销").click();
  await button(page.getByRole("dialog"), "确认").click();
  await expect(row(page, "对账脚本")).toContainText("已吊销");
  expect(await status("GET")).toBe(401);
});

test("a webhook is added, and its receiver hears of a draft", async ({ page, app }) => {
  const heard: [string, Record<string, string>][] = [];
  const receiver = await serve(({ headers }, body) => {
    heard.push([body, headers as Record<string, string>]);
    return new Response("");
  });
  try {
    await apiOf(app).call("operator", "/allowed-destinations", { destination: receiver.origin });
    await actAs(page, app, "manager-admin", "/connections/webhooks");
    await button(page, "添加回调地址").click();
    await field(page, "name").fill("示例清算系统");
    await field(page, "address").fill(`${receiver.origin}/hufu`);
    const secret = await takeSecret(page);
    const { id } = await apiOf(app).draft();
    await expect
      .poll(() => heard.map((sent) => new Webhook(secret).verify(...sent)), { timeout: 20_000 })
      .toContainEqual(expect.objectContaining({ data: expect.objectContaining({ subjectId: id }) }));
    await visit(page, "/connections/webhooks");
    await expect(row(page, "instruction.create")).toContainText("已送达");
    await expectAccessible(page);
  } finally {
    await receiver.stop();
  }
});

test("a system is listed in a notice, and its key is stopped", async ({ page, app }) => {
  const { publicKey } = generateKeyPairSync("ec", { namedCurve: "SM2" });
  await actAs(page, app, "manager-admin", "/notices/new?fundCode=DEMO01");
  await button(page, "添加系统").click();
  const system = page.getByRole("group", { name: "第 1 个系统" });
  await field(page, "systems.0.name").fill("示例交易系统");
  await field(page, "systems.0.publicKey").fill("不是公钥");
  await system.getByRole("checkbox", { name: "其他", exact: true }).check();
  await field(page, "systems.0.caps.CNY").fill("500000");
  await page.locator("main button[type=submit]").click();
  await expect(system).toContainText("BEGIN PUBLIC KEY");
  await expectAccessible(page);
  await field(page, "systems.0.publicKey").fill(publicKey.export({ type: "spki", format: "pem" }).toString());
  await page.locator("main button[type=submit]").click();
  await expect(page.getByRole("table", { name: "直连系统" })).toContainText("SM2");
  await page.getByRole("dialog").getByRole("button", { name: "签名" }).click();
  await unlock(page);
  await page.waitForURL(/notices\/[\da-f-]{36}/);

  await visit(page, "/connections/systems");
  await button(row(page, "示例交易系统"), "停用密钥").click();
  await field(page, "reason").fill("私钥可能泄露");
  await submit(page);
  await expect(page.getByRole("dialog").locator("form")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(row(page, "示例交易系统")).toContainText("已停用");
  await expectAccessible(page);
});
