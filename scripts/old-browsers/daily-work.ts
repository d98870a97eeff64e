import type { App } from "@/e2e/support/server";
import { until } from "@/scripts/until";
import { type OldBrowser, PLAIN_HOST } from "./old-browser";

const field = (name: string): string => `[data-field="${name}"] input, [data-field="${name}"] textarea`;
const list = (name: string): string => `[data-field="${name}"] select`;
const IN_DIALOG = "[role=dialog] button";

async function signIn(browser: OldBrowser, app: App, username: string): Promise<void> {
  await browser.forgetSession();
  await browser.visit(`${app.url}/sign-in`);
  await browser.photograph("sign-in");
  await browser.type(field("username"), username);
  await browser.type(field("password"), app.accounts[username]?.password ?? "");
  await browser.click("form button[type=submit]", "登录");
  await browser.find("nav a", "划款指令");
  await browser.photograph(`home-${username}`);
}

/** The demo fills in the signing password. */
async function unlockAndExpect(browser: OldBrowser, status: string): Promise<void> {
  await browser.click(IN_DIALOG, "解锁并签名");
  await browser.find("[data-testid=status]", status);
}

/** Gives the new instruction's address. */
async function enter(browser: OldBrowser, app: App): Promise<string> {
  await signIn(browser, app, "maker");
  await browser.visit(`${app.url}/instructions/new`);
  await browser.type(field("fundCode"), "wjyl");
  await browser.click("[role=option]", "DEMO01");
  await browser.choose(list("type"), "OTHER");
  const typed = {
    amount: "1234567.80",
    purpose: "年度交易佣金",
    "payee.name": "示例证券股份有限公司",
    "payee.account": "0200004509088100123",
    "payee.bankName": "中国工商银行",
    "payee.bankCode": "102100099996",
  };
  for (const [name, value] of Object.entries(typed)) await browser.type(field(name), value);
  await browser.find("main", "大小写金额");
  await browser.photograph("enter");
  await browser.click("button", "保存并提交");
  await browser.click(IN_DIALOG, "签名并提交");
  await unlockAndExpect(browser, "待复核");
  return browser.evaluate(() => location.href);
}

const STEPS = [
  ["checker", "check", "待签发"],
  ["signer", "sign", "托管行已接收"],
  ["clerk", "review", "托管行复核中"],
  ["approver", "release", "划款中"],
] as const;

/** One payment from the sign-in form to its release, each step signed in the browser. */
export async function pay(browser: OldBrowser, app: App): Promise<void> {
  const address = await enter(browser, app);
  for (const [username, action, status] of STEPS) {
    await signIn(browser, app, username);
    await browser.visit(address);
    await browser.photograph(action);
    await browser.click(`[data-action="${action}"]`);
    await browser.find(`${IN_DIALOG}[type=submit]`);
    await browser.evaluate(() => {
      for (const warning of document.querySelectorAll<HTMLElement>("[role=dialog] [type=checkbox]")) warning.click();
    });
    await browser.photograph(`${action}-dialog`);
    await browser.click(`${IN_DIALOG}[type=submit]`);
    await unlockAndExpect(browser, status);
  }
}

export async function seeScans(browser: OldBrowser, app: App): Promise<void> {
  await signIn(browser, app, "clerk");
  for (const name of ["pdf-STSong-not-embedded.pdf", "fax-unsquare.tif", "fax-g4-one-bad-byte.tif"]) {
    await browser.visit(`${app.url}/paper/new`);
    await browser.upload(field("scan"), `tests/cases/scans/${name}`);
    await until(`${name} is shown`, () => browser.evaluate(() => document.querySelector("canvas") !== null));
    await browser.photograph(`scan-${name}`);
  }
  await browser.find("main", "这一页已损坏");
}

/** Opens each page in a role's menu, for the errors that it may log. */
export async function lookAround(browser: OldBrowser, app: App, username: string): Promise<void> {
  await signIn(browser, app, username);
  const linksIn = (selector: string): Promise<string[]> =>
    browser.evaluate(
      (links) => [...document.querySelectorAll<HTMLAnchorElement>(links)].map(({ href }) => href),
      selector,
    );
  const addresses = new Set(await linksIn("nav a"));
  for (const address of addresses) {
    await browser.visit(address);
    for (const ofSection of await linksIn("header nav a")) addresses.add(ofSection);
    await browser.photograph(`page-${username}${new URL(address).pathname.replaceAll("/", "-")}`);
  }
}

export async function comeOverPlainHttp(browser: OldBrowser, app: App): Promise<void> {
  await browser.open(`http://${PLAIN_HOST}:${new URL(app.url).port}/sign-in`);
  await browser.find("h1", "Hufu cannot work");
  await browser.photograph("plain-http");
}
