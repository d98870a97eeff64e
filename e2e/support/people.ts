import { expect, type Locator, type Page } from "@playwright/test";
import { isAction, ruleOf } from "@/lib/domain/instructions/lifecycle";
import { ApiClient, sendTo } from "@/scripts/api-client";
import { signIn } from "@/scripts/sign-in";
import type { App } from "./server";

export { expectAccessible } from "./accessibility";

/** The API of a running demo, for setting a scene quickly. Any refusal fails the test. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an answer is whatever JSON came back
export const apiOf = (app: App) => new ApiClient<any>(sendTo(app.url), app.accounts);

/**
 * Drops the session, once the open page can no longer react to that. It is left for an address of the same origin:
 * after about:blank, Chromium would start a new process and compile every script again.
 */
export async function signOut(page: Page) {
  if (/^http(?!.*\/api\/health$)/.test(page.url())) await page.goto("/api/health");
  await page.context().clearCookies();
}

/** Signs in without the form, which has its own tests, and opens nothing. */
export async function signInAs(page: Page, app: App, username: string) {
  const [session] = await Promise.all([
    signIn(sendTo(app.url), username, app.accounts[username]?.password),
    signOut(page),
  ]);
  const cookies = [...session.matchAll(/([^\s=]+)=([^;]*);?/g)].map(([, name, value]) => ({
    name: name!,
    value: value!,
  }));
  await page.context().addCookies(cookies.map((cookie) => ({ ...cookie, url: app.url, httpOnly: true })));
}

export async function actAs(page: Page, app: App, username: string, path = "/") {
  await signInAs(page, app, username);
  await visit(page, path);
}

export async function visit(page: Page, path: string) {
  await page.goto(path);
  await hydrated(page);
}

/** Waits until the page's script has taken over, so that no click is lost. */
export async function hydrated(page: Page) {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector("main") ?? {}).some((key) => key.startsWith("__reactFiber")),
  );
}

export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole("button", { name, exact: true });

/** Gives the signing password, which the demo fills in. Each page load asks once. */
export async function unlock(page: Page, password?: string) {
  const dialog = page.getByRole("dialog", { name: "解锁签名密钥" });
  if (password) await dialog.getByLabel("签名密码").fill(password);
  await button(dialog, "解锁并签名").click();
  await expect(dialog).toBeHidden();
}

/** Takes one of an instruction's actions on its page. `fields` are filled by label. */
export async function decide(page: Page, action: string, fields: Record<string, string> = {}) {
  const locked = await page.getByText("密钥已锁定").isVisible();
  await page.locator(`[data-action="${action}"]`).click();
  const dialog = page.getByRole("dialog").first();
  for (const [label, value] of Object.entries(fields)) await dialog.getByRole("textbox", { name: label }).fill(value);
  await dialog.locator("button[type=submit]").waitFor();
  for (const warning of await dialog.getByRole("checkbox").all()) await warning.check();
  await dialog.locator("button[type=submit]").click();
  if (locked && isAction(action) && ruleOf(action).signed) await unlock(page);
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

export const expectStatus = (page: Page, label: string) => expect(page.getByTestId("status")).toHaveText(label);

/** The input of the form field that the API calls `name`. */
export const field = (page: Page, name: string) =>
  page.locator(`[data-field="${name}"]`).locator("input, select, textarea").first();

/** Types into a picker, and takes its best match. It costs no click. */
export async function pick(picker: Locator, typed: string) {
  await picker.fill(typed);
  await picker.page().getByRole("listbox").waitFor();
  await picker.press("Enter");
}
