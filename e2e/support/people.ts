import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { isAction, ruleOf } from "@/lib/domain/instructions/lifecycle";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";
import type { App } from "./server";

/** Signs in without the form, which has its own tests, and opens `path`. */
export async function actAs(page: Page, app: App, username: string, path = "/") {
  await page.goto("about:blank");
  await page.context().clearCookies();
  const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
  const form = { csrfToken, username, password: app.accounts[username]!.password, json: "true" };
  await page.request.post("/api/auth/callback/credentials", { form });
  await visit(page, path);
}

/** Opens a page and waits until its script has taken over, so that no click is lost. */
export async function visit(page: Page, path: string) {
  await page.goto(path);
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

export async function expectAccessible(page: Page) {
  // Next streams the title in after the page, at each refresh too, so it is waited for where axe would look only once.
  await expect(page).toHaveTitle(/\S/);
  // The same rules, without describing what passed or opening a second page, which only frames need.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ["violations"], rules: { "document-title": { enabled: false } } })
    .setLegacyMode()
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
}

// Each draft has its own amount, so that none is another's twin.
let drafted = 0;

/** The API of a running demo, for setting a scene quickly. Any refusal fails the test. */
export function apiOf(app: App) {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an answer is whatever JSON came back
  async function call(username: string, path: string, body?: object): Promise<any> {
    const headers = { authorization: `Bearer ${app.accounts[username]!.token}`, "content-type": "application/json" };
    const init = body ? { method: "POST", body: JSON.stringify(body), headers } : { headers };
    const response = await fetch(`${app.url}/api/v1${path}`, init);
    const answer = await response.json();
    if (!response.ok) throw new Error(`${path} was refused with ${response.status}: ${JSON.stringify(answer)}`);
    return answer;
  }

  async function play(
    instruction: { id: string; version: number; digest: string },
    ...moves: (readonly [string, string, object?])[]
  ) {
    let current = await call("maker", `/instructions/${instruction.id}`);
    for (const [username, action, extra] of moves) {
      const body = { version: current.version, ...extra };
      const key = await importSigningKey(app.accounts[username]!.privateKey);
      const signature = await signMessage(key, { action, digest: current.digest, body });
      current = await call(username, `/instructions/${current.id}/${action}`, { ...body, signature });
    }
    return current;
  }

  const draft = (changes: object = {}) =>
    call("maker", "/instructions", {
      fundCode: "DEMO01",
      type: "OTHER",
      amount: `${7000 + ++drafted}.25`,
      currency: "CNY",
      payDate: "2026-03-03",
      purpose: "交易佣金",
      payee: {
        name: "示例证券股份有限公司",
        account: "0200004509088100123",
        bankName: "中国工商银行",
        bankCode: "102100099996",
      },
      ...changes,
    });
  const sent = async (changes?: object) =>
    play(await draft(changes), ["maker", "submit"], ["checker", "check"], ["signer", "sign"]);
  return { call, draft, play, sent };
}

/** The input of the form field that the API calls `name`. */
export const field = (page: Page, name: string) =>
  page.locator(`[data-field="${name}"]`).locator("input, select, textarea").first();
