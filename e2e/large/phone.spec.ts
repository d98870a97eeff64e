import type { Page } from "@playwright/test";
import { sectionsOf } from "@/components/kit/shell/navigation";
import { PAYEES } from "@/prisma/demo/payees";
import { DEMO_DAY } from "@/scripts/instance";
import { actAs, apiOf, button, decide, expectAccessible, expectStatus, signInAs, visit } from "../support/people";
import { expect, test } from "../support/test";

const PHONE = { width: 390, height: 844 };

test.beforeEach(({ page }) => page.setViewportSize(PHONE));
test.afterEach(({ page }) => page.setViewportSize({ width: 1366, height: 768 }));

/** The pieces of text that a seal's picture lies over. */
const underSeals = (page: Page) =>
  page.getByRole("region", { name: "划款指令" }).evaluate((slip) => {
    const seals = [...slip.querySelectorAll("img")].map((seal) => seal.getBoundingClientRect());
    const texts = document.createTreeWalker(slip, NodeFilter.SHOW_TEXT);
    const [range, covered] = [new Range(), [] as (string | null)[]];
    while (texts.nextNode()) {
      range.selectNode(texts.currentNode);
      const meets = (a: DOMRect) =>
        seals.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
      if ([...range.getClientRects()].some(meets)) covered.push(texts.currentNode.textContent);
    }
    return { seals: seals.length, covered };
  });

test("a payment is returned, checked, signed and released on a phone, with payee and amount always in view", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const draft = await api.call("maker", "/instructions", {
    ...{ fundCode: "L006", type: "OTHER", amount: "12345678.91", currency: "CNY", payDate: DEMO_DAY },
    ...{ arriveBy: "09:45", purpose: "支付交易佣金", payee: PAYEES.broker },
  });
  await api.play(draft, ["maker", "submit"]);

  await actAs(page, app, "checker");
  await button(page, /菜单/).click();
  await expectAccessible(page);
  await page.getByRole("navigation", { name: "主导航" }).getByRole("link", { name: "划款指令" }).click();
  await expect(page).toHaveURL(/\/instructions/);
  await expect(page.getByRole("navigation", { name: "主导航" })).toBeHidden();

  await visit(page, `/instructions/${draft.id}`);
  const card = page.getByRole("region", { name: "指令要点" });
  for (const text of ["L006", PAYEES.broker.name, PAYEES.broker.account, "12,345,678.91", "已过发送截止时间"]) {
    await expect(card.getByText(text).first()).toBeInViewport();
  }
  await expectAccessible(page);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  const bar = page.locator("[data-decision-bar]");
  for (const part of [bar.getByText(PAYEES.broker.name), bar.getByText("12,345,678.91"), button(bar, "退回")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await decide(page, "return", { 原因: "请核对到账时间" });
  await expectStatus(page, "草稿");
  await api.play(draft, ["maker", "submit"]);
  await expectStatus(page, "待复核");
  await decide(page, "check");
  await actAs(page, app, "signer", `/instructions/${draft.id}`);
  await decide(page, "sign", { 原因: "已电话通知托管行" });
  await api.play(draft, ["clerk", "review", { acknowledge: ["LATE"], reason: "尽力执行" }]);
  await actAs(page, app, "approver", `/queue/${draft.id}`);

  for (const width of [390, 1024, 1180, 1280, 1366]) {
    await page.setViewportSize({ ...PHONE, width });
    expect(await underSeals(page), `${width} px`).toEqual({ seals: 4, covered: [] });
  }
  await page.setViewportSize(PHONE);
  await decide(page, "release", { 原因: "尽力执行" });
  expect((await api.play(draft)).status).toBe("PAYING");
});

test("no page of an approver's menu scrolls sideways on a phone", async ({ page, app }) => {
  const pages = sectionsOf({ organisationKind: "custodian", roles: ["approver"] }).flatMap((section) => section.pages);
  const tooWide = [];
  await signInAs(page, app, "approver");
  for (const { href } of pages) {
    await visit(page, href);
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) tooWide.push(href);
  }
  expect(pages.length).toBeGreaterThan(15);
  expect(tooWide).toEqual([]);
});
