import type { Page } from "@playwright/test";
import { actAs, apiOf, button, expectAccessible, expectStatus, field, visit } from "./support/people";
import { expect, test } from "./support/test";

const question = (page: Page) => page.getByRole("dialog", { name: "填写的内容尚未保存" });
const sidebar = (page: Page) => page.getByRole("navigation", { name: "主导航" }).getByRole("link");

async function stay(page: Page) {
  await button(question(page), "继续填写").click();
  await expect(question(page)).toBeHidden();
}

/** The next such request is carried out, and its answer never comes. */
async function dropAnswer(page: Page, path: string) {
  let dropped = false;
  // Not `times: 1`: a route that expires may let go of the request that it is still handling.
  await page.route(`**/api/v1${path}`, async (route) => {
    if (dropped) return route.fallback();
    dropped = true;
    await route.fetch();
    return route.abort();
  });
}

/** Keeps such requests back until `release`. */
async function holdBack(page: Page, url: RegExp) {
  let [ask, release] = [() => {}, () => {}];
  const asked = new Promise<void>((resolve) => (ask = resolve));
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, async (route) => {
    ask();
    await released;
    await route.continue();
  });
  return { asked, release };
}

test.afterEach(({ page }) => page.unrouteAll({ behavior: "ignoreErrors" }));

test("every way out of a half-filled form asks, and none asks if nothing was typed", async ({ page, app }) => {
  await actAs(page, app, "maker", "/instructions");
  const openForm = () => page.locator('a[href="/instructions/new"]').first().click();
  await openForm();
  await field(page, "purpose").fill("写了又删");
  await field(page, "purpose").fill("");
  await page.goBack();
  await expect(page).toHaveURL("/instructions");

  await openForm();
  await field(page, "purpose").pressSequentially("半");
  await sidebar(page).first().click();
  await expectAccessible(page);
  await page.keyboard.press("Control+Enter");
  await expect(question(page)).toBeHidden();
  await page.evaluate(() => history.back());
  await stay(page);
  await expect(page).toHaveURL("/instructions/new");
  await page.locator('[aria-keyshortcuts="/"]').fill("DEMO");
  await page.keyboard.press("Enter");
  await stay(page);
  await button(page.getByRole("group", { name: "切换角色" }), "复核").click();
  await stay(page);
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asked).dismiss();
  // A change of language leaves nothing, so it need not ask.
  await button(page, "English").click();
  await button(page, "中文").click();
  await expect(button(page, "English")).toBeVisible();
  await expect(field(page, "purpose")).toHaveValue("半");

  await page.evaluate(() => history.back());
  await button(question(page), "放弃并离开").click();
  await expect(page).toHaveURL("/instructions");
  await expect(field(page, "purpose")).toBeHidden();
});

test("after a lost answer, saving again leads to the one draft", async ({ page, app }) => {
  const api = apiOf(app);
  const original = await api.play(await api.sent({ purpose: "丢失答复" }), [
    "clerk",
    "reject",
    { reason: "户名与账号不符", reasonCode: "PAYEE" },
  ]);
  const drafts = async () => (await api.call("maker", "/instructions?status=DRAFT&q=丢失答复")).items;
  const save = () => button(page, "保存草稿").click();
  const problem = page.locator("[data-problem]");

  await actAs(page, app, "maker", `/instructions/new?replaces=${original.id}`);
  await expect(page.getByText(/托管行拒绝 · .+ · 户名与账号不符/)).toBeVisible();
  await dropAnswer(page, "/instructions");
  await save();
  await expect(problem).toContainText("未收到服务器的答复");
  const [draft] = await drafts();
  await field(page, "amount").fill("777");
  await save();
  await expect(problem.getByRole("link", { name: draft.number })).toHaveAttribute("href", `/instructions/${draft.id}`);
  await expect(field(page, "amount")).toHaveValue("777.00");
  await dropAnswer(page, "/instructions/*/edit");
  await save();
  await expect(problem).toContainText("未收到服务器的答复");
  await save();
  await expect(page).toHaveURL(`/instructions/${draft.id}`);
  expect(await drafts()).toMatchObject([{ id: draft.id, amount: "777.00", version: 2 }]);

  await page.locator('[data-action="edit"]').click();
  await expect(page.getByText(/托管行拒绝 · .+ · 户名与账号不符/)).toBeVisible();
});

test("a token whose answer was lost is not issued twice", async ({ page, app }) => {
  await actAs(page, app, "checker", "/account/tokens");
  await page.getByRole("button", { name: "创建令牌" }).click();
  await field(page, "name").fill("丢失答复");
  await dropAnswer(page, "/me/tokens");
  await page.keyboard.press("Control+Enter");
  await expect(page.locator("[data-problem]")).toContainText("未收到服务器的答复");
  await field(page, "name").fill("丢失答复二");
  await page.keyboard.press("Control+Enter");
  await expect(page.locator("[data-problem]")).toContainText("没有再建一份");
  await page.keyboard.press("Escape");
  await button(question(page), "放弃并关闭").click();
  await expect(page.getByRole("row", { name: "丢失答复" })).toHaveCount(1);
});

test("a dialog that is overtaken says so and keeps its text, and Ctrl+Enter confirms once", async ({ page, app }) => {
  const api = apiOf(app);
  const [first, second] = [await api.sent(), await api.sent({ amount: "4321.00" })];
  const dialog = page.getByRole("dialog").first();
  const rejection = ["clerk2", "reject", { reason: "重复" }] as const;

  await actAs(page, app, "clerk", `/instructions/${first.id}`);
  const sent: string[] = [];
  page.on("request", (request) => void (request.url().endsWith("/suspend") && sent.push(request.url())));
  await page.locator('[data-action="suspend"]').click();
  await field(page, "reason").fill("等待补充单据");
  await page.keyboard.press("Escape");
  await stay(page);
  await api.play(first, [...rejection]);
  await field(page, "reason").dispatchEvent("keydown", { key: "Enter", ctrlKey: true, isComposing: true });
  await page.keyboard.press("Control+Enter");
  await expect(dialog).toContainText("情况已有变化");
  expect(sent).toHaveLength(1);
  await expect(field(page, "reason")).toHaveValue("等待补充单据");
  await button(dialog, "取消").click();
  await button(question(page), "放弃并关闭").click();
  await expectStatus(page, "已拒绝");

  // A refresh that is already on its way takes the dialog's button.
  const refresh = await holdBack(page, new RegExp(`${second.id}.*_rsc=`));
  await visit(page, `/instructions/${second.id}`);
  await page.locator("[data-live=open]").waitFor({ state: "attached" });
  await api.play(second, [...rejection]);
  await refresh.asked;
  await button(page.getByRole("listitem"), "暂缓").first().click();
  await field(page, "reason").fill("印鉴不清晰");
  refresh.release();
  await expect(page.getByRole("dialog", { name: "情况已有变化" })).toContainText("印鉴不清晰");
  await page.keyboard.press("Control+Enter");
  await expect(page.getByRole("dialog")).toHaveCount(0);

  const third = await api.sent({ amount: "8765.00" });
  await visit(page, `/instructions/${third.id}`);
  await page.locator('[data-action="suspend"]').click();
  await field(page, "reason").fill("等待补充单据");
  const sending = await holdBack(page, /\/suspend$/);
  await page.keyboard.press("Control+Enter");
  await page.keyboard.press("Control+Enter");
  sending.release();
  await expectStatus(page, "暂缓执行");
  expect(sent).toHaveLength(2);
});
