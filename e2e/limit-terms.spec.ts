import { randomUUID } from "node:crypto";
import { termsChangeOf } from "@/lib/domain/agreements/terms/change";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";
import { actAs, apiOf, button, expectAccessible, field, unlock, visit } from "./support/people";
import { expect, test } from "./support/test";

test("a program's terms drop the limits in plain sight, and the preset's are offered, edited and proposed", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const { installation } = (await api.draft()).content;
  async function signed(username: string, action: string, content: object, body: object = {}) {
    const key = await importSigningKey(app.accounts[username]!.privateKey);
    return { ...body, signature: await signMessage(key, { action, digest: digestOf(content), body }) };
  }
  /** As a program does that was written before terms had limits. */
  async function dropLimits(code: string) {
    const { version, terms } = (await api.call("manager-admin", `/funds/${code}`)).terms;
    delete terms.supervision;
    const draft = { id: randomUUID(), baseVersion: version, terms, grounds: "补充协议" };
    const [content, path] = [termsChangeOf(draft, installation, code), `/funds/${code}/terms/changes`];
    await api.call("manager-admin", path, await signed("manager-admin", "terms.propose", content, draft));
    const confirmation = await signed("custodian-admin", "terms.confirm", content);
    await api.call("custodian-admin", `${path}/${draft.id}/confirm`, confirmation);
    return `${path}/${draft.id}`;
  }
  const [change] = await Promise.all(["DEMO02", "DEMO04", "DEMO05"].map(dropLimits));
  await actAs(page, app, "custodian-admin", change);
  await expect(page.getByText(/此变更取消全部 \d+ 条投资限制/)).toBeVisible();

  await visit(page, "/funds/DEMO02");
  await page.getByRole("link", { name: "核对并补充" }).click();
  await field(page, "terms.supervision.effectiveDate").fill("2026-01-05");
  await button(page, "查看和编辑").click();
  await page.getByRole("searchbox", { name: "按内容或条款号搜索" }).fill("单一发行人 一家公司 净值");
  await button(page, "修改：单一发行人 ≤ 10%").click();
  const dialog = page.getByRole("dialog");
  await field(page, "min").fill("12");
  await button(dialog, "确定").click();
  await expect(field(page, "max")).toHaveAttribute("aria-invalid", "true");
  await field(page, "min").fill("");
  await field(page, "max").fill("8");
  await expect(dialog).toContainText("市值不超过基金资产净值的 8%。");
  await button(dialog, "确定").click();

  await button(page, "添加限制").click();
  await button(dialog, /^资产类别的比例区间/).click();
  await dialog.getByLabel("股票", { exact: true }).uncheck();
  await dialog.getByLabel("存托凭证").uncheck();
  await dialog.getByLabel("债券", { exact: true }).check();
  await button(dialog, "添加条件").first().click();
  await dialog.getByLabel("属性").selectOption("bondType");
  await dialog.getByLabel("可转换债券").check();
  await expect(dialog).toContainText("持有的可转换债券，市值占基金资产总值的 60%–95%。");
  await expectAccessible(page);
  await button(dialog, "确定").click();
  await button(page, "核对并发起").click();
  await expect(dialog.getByRole("row", { name: /^单一发行人 ≤ 8%/ })).toContainText("新增");
  await expect(dialog.getByRole("row", { name: /^可转换债券 60%–95%/ })).toContainText("新增");
  await button(dialog, "签名并提交").click();
  await unlock(page);
  await page.waitForURL("**/terms/changes/*");

  await visit(page, "/funds/offer-limits");
  await field(page, "own._DEMO05.targetEtf").fill("513100");
  await button(page, "核对并发起").click();
  await button(page, "签名并提交 2 只基金").click();
  await unlock(page);
  await page.waitForURL("**/proposals");

  await actAs(page, app, "manager-admin", "/proposals?kind=terms&q=投资限制");
  await page.getByLabel(/^全选/).check();
  await button(page, /^签名并确认/).click();
  await unlock(page);
  await expect(page.getByText("已确认 3 项")).toBeVisible();
  const { supervision } = (await api.call("manager-admin", "/funds/DEMO05")).terms.terms;
  expect(supervision).toMatchObject({ targetEtf: "513100", traits: expect.arrayContaining(["etf-feeder"]) });
});
