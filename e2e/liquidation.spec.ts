import type { Page } from "@playwright/test";
import type { Held, Step } from "@/scripts/api-client";
import { PAYEE } from "@/scripts/request-bodies";
import { actAs, apiOf, button, expectAccessible, field, unlock, visit } from "./support/people";
import { type App, expect, test } from "./support/test";

const ACCOUNTANTS = "0200004509088100456";
const REPORT = { name: "清算报告.txt", mimeType: "text/plain", buffer: Buffer.from("清算报告") };
const SIGNED: Step[] = [
  ["maker", "submit"],
  ["checker", "check"],
  ["signer", "sign"],
];
const paidAs = (bankReference: string): Step[] => [
  ["maker", "dispatch", { channel: "fax", contact: "010-55550123" }],
  ["maker", "report-paid", { bankReference }],
  ["checker", "confirm", { bankReference }],
];

async function playHeeding(app: App, instruction: Held, steps: Step[]) {
  for (const [username, action, extra] of steps)
    await apiOf(app)
      .play(instruction, [username, action, extra])
      .catch((error: Error) => {
        const { warnings } = JSON.parse(error.message.slice(error.message.indexOf("{")));
        if (!warnings) throw error;
        const acknowledge = warnings.map(({ code }: { code: string }) => code);
        return apiOf(app).play(instruction, [username, action, { ...extra, acknowledge, reason: "已核实" }]);
      });
}

async function sign(page: Page) {
  await page.getByRole("dialog").getByRole("button", { name: /^签名/ }).click();
  await unlock(page);
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

test("a fund is liquidated: its claims are paid in order, and it closes at nil", async ({ page, app }) => {
  test.slow();
  const api = apiOf(app);
  const today = (await api.call("maker", "/clock")).now.slice(0, 10);
  const [fees] = (await api.call("maker", "/instructions?fund=SOLO01")).items;
  const set = (name: string, value: string) => field(page, `values.${name}`).fill(value);

  /** The fund is one-sided, so a colleague confirms each step. */
  async function agree(step: string, fill: () => Promise<unknown>, from?: string) {
    await actAs(page, app, "manager-admin", from ?? new URL(page.url()).pathname);
    await take(step, fill, "manager-admin2");
  }
  async function take(step: string, fill: () => Promise<unknown>, second: string) {
    await page.getByRole("link", { name: step, exact: true }).click();
    await button(page, "核对并发起").waitFor();
    await fill();
    await button(page, "核对并发起").click();
    await sign(page);
    await page.waitForURL(/\/matters\/[0-9a-f-]{36}/);
    await actAs(page, app, second, new URL(page.url()).pathname);
    await button(page, "确认").click();
    await sign(page);
    await expect(button(page, "确认")).toHaveCount(0);
  }
  async function record(step: string, fill: () => Promise<unknown>) {
    await actAs(page, app, "maker", new URL(page.url()).pathname);
    await take(step, fill, "checker");
  }

  await agree("基金清算", () => set("date", today).then(() => set("reason", "持有人大会决议终止")), "/funds/SOLO01");
  await record("成立清算小组", () => set("date", today).then(() => set("members", "管理人、托管人、会计师、律师")));
  await record("清偿清单", async () => {
    await button(page, "添加一行").click();
    for (const [row, rank, payee, account] of [
      [0, "costs", "示例会计师事务所", ACCOUNTANTS],
      [1, "holders", PAYEE.name, PAYEE.account],
    ] as const) {
      await field(page, `values.claims.${row}.rank`).selectOption(rank);
      await field(page, `values.claims.${row}.currency`).selectOption("CNY");
      await set(`claims.${row}.payee`, payee);
      await set(`claims.${row}.account`, account);
    }
    await set("claims.0.amount", "45000.00");
  });
  const course = new URL(page.url()).pathname;
  await expect(page.getByText(`还有 1 笔指令未办结，如 ${fees.number}`)).toBeVisible();
  await expectAccessible(page);

  const rest = await api.draft({ fundCode: "SOLO01", amount: "86455000.00", purpose: "分配剩余财产" });
  await actAs(page, app, "maker", `/instructions/${rest.id}`);
  await expect(page.getByText("清算费用尚未付清").first()).toBeVisible();
  await playHeeding(app, fees, paidAs("HV-COSTS"));
  await playHeeding(app, rest, [...SIGNED, ...paidAs("HV-HOLDERS")]);

  await visit(page, course);
  await record("清算报告备案", async () => {
    await set("date", today);
    for (const name of ["file", "auditReport", "legalOpinion"]) {
      await field(page, `values.${name}`).setInputFiles(REPORT);
      await expect(page.locator(`[data-field="values.${name}"]`).getByRole("link")).toBeVisible();
    }
  });
  await record("清算公告", () => set("date", today));
  await agree("销户并终止", () => set("note", "剩余财产已分配"));
  await visit(page, "/funds/SOLO01");
  await expect(page.getByText(`该基金已于 ${today} 清算终止`)).toBeVisible();
  await expectAccessible(page);
});
