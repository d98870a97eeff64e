import { readFileSync } from "node:fs";
import { fromDecimal, toDecimal } from "../lib/domain/platform/money/money";
import { actAs, apiOf, button, decide, expectAccessible, expectStatus, field, pick } from "./support/people";
import { type App, expect, test } from "./support/test";

const heeding = (...acknowledge: string[]) => ({ acknowledge, reason: "已核实" });

async function paid(app: App, changes: object, bankReference: string, ...warnings: string[]) {
  const api = apiOf(app);
  const heeded = warnings.length > 0 ? heeding(...warnings) : {};
  return api.play(
    await api.draft(changes),
    ["maker", "submit"],
    ["checker", "check"],
    ["signer", "sign", heeded],
    ["clerk", "review", heeded],
    ["approver", "release", heeded],
    ["clerk", "confirm", { bankReference }],
  );
}

test("a fax whose number differs from a paid instruction's only in letter case cannot be reviewed", async ({
  page,
  app,
}) => {
  const twin = await paid(app, { number: "TW-0302", amount: "186420.00" }, "HV-TWIN");
  await actAs(page, app, "clerk", "/paper/new");
  await pick(field(page, "fundCode"), "DEMO01");
  await field(page, "type").selectOption("OTHER");
  const typed = {
    ...{ from: "010-55550199", arrivedAt: "0926", outage: "专线中断", number: "tw-0302", purpose: "支付交易佣金" },
    ...{ amount: "186420", amountInWords: "人民币壹拾捌万陆仟肆佰贰拾元整" },
    ...Object.fromEntries(Object.entries<string>(twin.payee).map(([name, value]) => [`payee.${name}`, value])),
  };
  for (const [name, value] of Object.entries(typed)) await field(page, name).fill(value);
  for (const index of [0, 1, 2])
    await field(page, `signatories.${index}.personId`).selectOption(twin.steps[index].by.id);
  const buffer = readFileSync("prisma/demo/images/fax-genuine.png");
  await field(page, "scan").setInputFiles({ name: "传真.png", mimeType: "image/png", buffer });
  await expect(page.locator('[data-field="scan"]')).toContainText("传真.png");
  await button(page, "登记").click();
  await expect(page.getByTestId("paper-status")).toHaveText("待复录");
  const id = new URL(page.url()).pathname.split("/").at(-1);
  await apiOf(app).call("clerk2", `/papers/${id}/key`, { amount: "186420", account: twin.payee.account });

  await actAs(page, app, "clerk", `/instructions/${id}`);
  await expect(page.getByText(/同一笔款项已由 TW-0302 放行/).first()).toBeVisible();
  await expect(page.locator('[data-action="review"]')).toBeDisabled();
});

test("a paid fee copied on a later day has its month and is refused, and a top-up says what it is", async ({
  page,
  app,
}) => {
  const api = apiOf(app);
  const { amount, payee } = (await api.call("maker", "/funds/DEMO05/fees/2026-02/CUSTODY_FEE")).content;
  const short = toDecimal(fromDecimal(amount, "CNY") - 40000n, "CNY");
  const fee = { fundCode: "DEMO05", type: "CUSTODY_FEE", amount: short, purpose: "托管费", payee };
  const first = await paid(app, fee, "HV-FEE", "FEE_NOT_AS_ACCRUED");
  await api.call("maker", "/demo/clock", { now: "2026-03-05T09:30:00+08:00" });

  await actAs(page, app, "maker", `/instructions/${first.id}`);
  await page.getByRole("link", { name: "复制为新指令" }).click();
  await expect(field(page, "period")).toHaveValue("2026-02");
  await field(page, "period").fill("");
  await expect(page.getByText(`2026-02 的这项费用已由 ${first.number} 支付`)).toBeVisible();
  await button(page, "保存草稿").click();
  await expectStatus(page, "草稿");
  await expect(page.locator('[data-action="submit"]')).toBeDisabled();

  await actAs(page, app, "maker", `/instructions/${first.id}`);
  await page.getByRole("link", { name: "补付", exact: true }).click();
  await field(page, "amount").fill("400.01");
  await expect(page.getByText(/最多还能付 400\.00/)).toBeVisible();
  await field(page, "amount").fill("400");
  await expect(page.getByText(/最多还能付/)).toBeHidden();
  await expectAccessible(page);
  await button(page, "保存草稿").click();
  await expectStatus(page, "草稿");
  await expect(page.getByRole("link", { name: "查看原指令" }).first()).toBeVisible();
  await decide(page, "submit");
  await expectStatus(page, "待复核");
});
