import type { Page } from "@playwright/test";
import { SENDING } from "@/scripts/api-client";
import { actAs, apiOf, button, expectAccessible, expectStatus, field, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

// Each test finds its own instructions by a purpose that no other has.
const purposeFor = (name: string) => `${name}${Date.now()}`;
const listening = (page: Page) => expect(page.locator("[data-live=open]")).toBeAttached();

test("a signer signs a batch with one unlock, and a row with a warning only when it is ticked", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const purpose = purposeFor("批量");
  const toSign = async (changes: object) => api.play(await api.draft({ purpose, ...changes }), ...SENDING.slice(0, 2));
  const [first, second] = [await toSign({}), await toSign({ fundCode: "DEMO02" })];
  const late = await toSign({ arriveBy: "09:45" });
  await actAs(page, app, "signer", `/queue/batch?q=${purpose}`);

  await page.getByLabel("全选没有提示的指令").check();
  await expect(page.getByText("已选 2 / 3 笔")).toBeVisible();
  await expect(page.getByLabel(`选择 ${late.number}`)).not.toBeChecked();
  await expectAccessible(page);
  await page.getByLabel(`选择 ${late.number}`).check();
  await page.keyboard.press("a");
  const dialog = page.getByRole("dialog", { name: "签发 3 笔指令" });
  await expect(dialog.locator("tbody tr")).toContainText([/DEMO01CNY2/, /DEMO02CNY1/, /合计CNY3/]);
  await dialog.getByLabel("仍要办理的原因").fill("已与托管行电话沟通");
  await api.play(second, ["checker", "return", { reason: "金额有误" }]);
  await page.keyboard.press("Control+Enter");
  await unlock(page);

  await expect(dialog).toContainText("2 笔已完成，1 笔未办理");
  await expect(dialog.locator("tbody tr")).toContainText([second.number, "托管行已接收", "托管行已接收"]);
  await expectAccessible(page);
  const lastEvent = async ({ id }: { id: string }) =>
    (await api.call("maker", `/instructions/${id}/events`)).items.at(-1);
  expect(await lastEvent(late)).toMatchObject({ reason: "已与托管行电话沟通", acknowledged: ["LATE"] });
  expect((await lastEvent(first)).reason).toBeUndefined();
});

test("a clerk works the queue by keyboard while a colleague's work shows live", async ({ page, app }) => {
  const api = apiOf(app);
  const purpose = purposeFor("队列");
  const sent = [];
  for (const arriveBy of ["15:00", "15:10", "15:20"]) sent.push(await api.sent({ purpose, arriveBy }));
  const [first, second, third] = sent;
  const title = page.getByRole("heading", { level: 1 });
  await actAs(page, app, "clerk", `/queue?needs=me&q=${purpose}`);

  await listening(page);
  await page.keyboard.press("o");
  await expect(title).toHaveText(first.number);
  await page.keyboard.press("j");
  await expect(title).toHaveText(second.number);
  await page.keyboard.press("k");
  await expect(title).toHaveText(first.number);
  await api.play(second, ["clerk2", "claim"]);
  await expect(page.getByRole("navigation", { name: "处理队列" })).toContainText("认领");
  await expect(title).toHaveText(first.number);
  await expectAccessible(page);

  const handled = await page.evaluate(
    () =>
      !document.body.dispatchEvent(
        new KeyboardEvent("keydown", { key: "x", isComposing: true, bubbles: true, cancelable: true }),
      ),
  );
  expect(handled).toBe(false);
  await page.keyboard.press("a");
  await expect(page.getByRole("dialog")).toContainText(first.payee.account);
  await page.keyboard.press("Control+Enter");
  await unlock(page);
  await expect(title).toHaveText(third.number);

  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "键盘快捷键" })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("/");
  await page.keyboard.type(`${first.number}\n`);
  await expect(page.locator("tbody tr")).toContainText(["托管行复核中"]);
});

test("seven tabs share one stream, and catch up after a dropped connection", async ({ page, app, context }) => {
  const api = apiOf(app);
  const instruction = await api.sent();
  await actAs(page, app, "maker", `/instructions/${instruction.id}`);
  const tabs = [];
  for (let count = 0; count < 6; count++) {
    tabs.push(await context.newPage());
    await visit(tabs[count]!, "/queue?q=none");
    await listening(tabs[count]!);
  }
  await api.play(instruction, ["clerk", "claim"]);
  await expectStatus(page, "托管行处理中");
  for (const tab of tabs) await tab.close();

  await context.setOffline(true);
  await expect(page.getByText("连接中断")).toBeVisible();
  await api.play(instruction, ["clerk", "review"]);
  await context.setOffline(false);
  await expectStatus(page, "托管行复核中");
});

test("a maker starts from a template, and an admin adds a robot that the operator has allowed", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const purpose = purposeFor("模板");
  await actAs(page, app, "maker", `/instructions/${(await api.draft({ purpose })).id}`);
  await button(page, "存为模板").click();
  await button(page, "保存").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await visit(page, "/instructions/templates");
  await expectAccessible(page);
  await page.getByRole("link", { name: purpose }).click();
  await expect(field(page, "purpose")).toHaveValue(purpose);
  await expect(field(page, "amount")).toHaveValue("");

  await actAs(page, app, "custodian-admin", "/connections");
  await button(page, "添加群机器人").click();
  await field(page, "name").fill("托管运营群");
  await field(page, "address").fill(`${app.url}/robot?key=secret`);
  await button(page, "确认").click();
  await expect(page.getByRole("dialog")).toContainText("不在外发白名单中");
  await api.call("operator", "/allowed-destinations", { destination: app.url });
  await button(page, "确认").click();
  await expect(page.locator("tbody tr")).toContainText(["托管运营群"]);
  await expectAccessible(page);
});
