import { fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";
import { actAs, apiOf, button, expectAccessible, field, unlock } from "./support/people";
import { type App, expect, test } from "./support/test";

const CODES = ["CHECK01", "CHECK02", "CHECK03"];

/** Funds with items of their own, so that no other fund shares their checklist. */
async function openFunds(app: App) {
  const api = apiOf(app);
  const [manager, custodian] = [await api.call("maker", "/me"), await api.call("clerk", "/me")];
  // A file before this one may have moved the clock past the day of a new draft.
  const [{ id }] = (await api.call("maker", "/instructions?limit=1")).items;
  const { installation } = (await api.call("maker", `/instructions/${id}`)).content;
  const place = { installation, custodianId: custodian.organisationId };
  const preset = PRESETS["boc-hybrid"];
  const terms = { ...preset, supervision: { ...preset.supervision, limits: preset.supervision.limits.slice(0, -1) } };
  for (const [index, code] of CODES.entries()) {
    const name = `示例核查${index + 1}号混合型证券投资基金`;
    const account = {
      currency: "CNY",
      name,
      number: `110060019900${index}`,
      bankName: "示例银行",
      openingBalance: "100.00",
    } as const;
    const draft = { code, name, managerId: manager.organisationId, terms, accounts: [account] };
    const digest = digestOf(fundProposalOf(draft, place));
    const sign = async (username: string, path: string, action: string, body: Record<string, unknown>) => {
      const key = await importSigningKey(app.accounts[username]!.privateKey);
      await api.call(username, path, { ...body, signature: await signMessage(key, { action, digest, body }) });
    };
    await sign("custodian-admin", "/funds", "fund.propose", draft);
    await sign("manager-admin", `/funds/${code}/confirm`, "fund.confirm", {});
  }
}

test("a clerk signs one fund's exception, sends its letter, and signs the other funds together", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  await openFunds(app);
  await api.call("maker", "/demo/clock", { now: "2026-04-01T09:00:00+08:00" });
  const table = { date: "2026-03-31", totalAssets: "100.00", liabilities: "0", netAssets: "100.00" };
  const holdings = [{ code: "1002", class: "cash", value: "100.00" }];
  await api.call("clerk", "/holdings", { items: CODES.map((fundCode) => ({ fundCode, ...table, holdings })) });
  const begin = () =>
    page
      .getByRole("row", { name: /CHECK0/ })
      .getByRole("link", { name: "核查并签署" })
      .click();

  await actAs(page, app, "clerk", "/checklists");
  await begin();
  await page.getByRole("radio", { name: "有异常" }).first().check();
  await field(page, "answers.0.note").fill("一只股票超出基金合同约定的行业范围");
  await button(page, /未答的都选/).click();
  await expect(page.getByText("这些异常会记入所选的全部 3 只基金")).toBeVisible();
  for (const code of CODES.slice(1)) await page.getByRole("checkbox", { name: code }).uncheck();
  await expectAccessible(page);
  await button(page, "签署 1 只基金").click();
  await unlock(page);

  await page.getByRole("link", { name: "起草提示函" }).click();
  await expect(field(page, "text")).toHaveValue(/情况：一只股票超出基金合同约定的行业范围/);
  await field(page, "cureDays").selectOption("5");
  await page.locator("main button[type=submit]").click();
  await expect(page.getByTestId("letter-status")).toBeVisible();

  await page.getByRole("link", { name: "人工核查" }).click();
  await begin();
  await button(page, /未答的都选/).click();
  await button(page, "签署 2 只基金").click();
  const signed = page.getByRole("table", { name: "已签署" }).getByRole("row", { name: /CHECK0/ });
  await expect(signed).toHaveText([/未发现异常/, /未发现异常/, /1 项异常.*CHECK01-L2026-001/]);
});
