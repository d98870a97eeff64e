import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { SAMPLES } from "@/lib/domain/instructions/definitions/samples.fixture";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { importSigningKey, signMessage } from "@/lib/formats/signing-key";
import { PAYEES } from "@/prisma/demo/payees";
import type { Step } from "@/scripts/api-client";
import { actAs, apiOf, button, expectAccessible, expectStatus, field, pick, unlock } from "./support/people";
import type { App } from "./support/server";
import { expect, test } from "./support/test";

type Kind = keyof typeof SAMPLES;

/** What only its own fields put on its slip, and how it differs from its sample in the demo. */
const KINDS: Record<Kind, [shown: string, changes?: object]> = {
  purchase: ["26国债01"],
  sale: ["卖出"],
  repo: ["1,000,316.44"],
  reverseRepo: ["逆回购"],
  ipo: ["D890000001600001"],
  fundPurchase: ["示例成长基金", { fundCode: "DEMO01" }],
  expense: ["26112000000012345678"],
  abroad: ["SAMPUS33", { fundCode: "DEMO05" }],
  fromReserve: ["11001018000056009101", { fundCode: "DEMO01" }],
  transfer: ["11001018000056009101", { fundCode: "DEMO01" }],
  exchange: ["7.1052", { fundCode: "DEMO05" }],
  receipt: ["收款指令"],
  deposit: ["2026-06-03", { payee: PAYEES.depositBank }],
  withdrawal: ["97.22"],
  restrictedPapers: ["80,000"],
  restricted: ["80,000"],
  redemption: ["800,000.25"],
  fundSwitch: ["示例债券基金", { fundCode: "DEMO01" }],
  securities: ["示例科技"],
  vote: ["议案一：同意"],
};

/** One of each flow, since the custodian's dialog differs by flow alone. */
const RELEASED_ON_SCREEN: Kind[] = ["deposit", "exchange", "sale", "vote"];

/** The sample as the form names its fields, with the demo's own accounts and deposit. */
async function typedFor(app: App, kind: Kind) {
  const api = apiOf(app);
  const sample: Record<string, unknown> = { ...SAMPLES[kind], fundCode: "DEMO02" };
  if (sample.payee && kind !== "abroad") sample.payee = PAYEES.broker;
  Object.assign(sample, KINDS[kind][1]);
  for (const name of ["fromAccount", "toAccount"].filter((one) => sample[one]))
    sample[name] = (await api.call("maker", `/funds/${sample.fundCode}/accounts`)).items[1].id;
  if (kind === "sale" || kind === "receipt") sample.amount = kind === "sale" ? "1000001.00" : "1000002.00";
  if (sample.amount === "0") Object.assign(sample, { amount: undefined, currency: undefined });
  if (sample.trade) sample.trade = { ...sample.trade, tradeNumber: `CBT-${kind}` };
  if (kind === "withdrawal") {
    const [{ id }] = (await api.call("maker", "/deposits?fund=DEMO02")).items;
    Object.assign(sample, { withdrawal: { depositId: id, interest: "97.22" }, remitter: undefined });
  }
  const flat = Object.entries(sample).flatMap(([name, value]) =>
    value && typeof value === "object"
      ? Object.entries(value).map(([part, inner]) => [`${name}.${part}`, inner])
      : [[name, value]],
  );
  // These decide which other fields there are, or fill them in.
  const first = ["fundCode", "type", "currency", "bond.side", "bond.leg", "withdrawal.depositId", "toAccount"];
  const rank = ([name]: unknown[]) => [...first, name].indexOf(name);
  return flat.filter(([, value]) => value !== undefined).sort((a, b) => rank(a) - rank(b));
}

/** Signs the open dialog, acknowledging whatever it warns of. */
async function signHeeding(page: Page) {
  const dialog = page.getByRole("dialog").first();
  await dialog.locator("button[type=submit]").waitFor();
  const warnings = await dialog.getByRole("checkbox").all();
  for (const warning of warnings) await warning.check();
  if (warnings.length > 0) await field(page, "reason").fill("已核实");
  await dialog.locator("button[type=submit]").click();
  await unlock(page);
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

async function send(page: Page, app: App, kind: Kind) {
  await actAs(page, app, "maker", "/instructions/new");
  const typed = await typedFor(app, kind);
  for (const [name, value] of typed) {
    const input = field(page, name);
    const text = name.endsWith("annualRate") ? (value * 100).toFixed(2) : String(value);
    if (await input.evaluate(({ tagName }) => tagName === "SELECT")) await input.selectOption(text);
    else if (await input.getAttribute("aria-autocomplete")) await pick(input, text);
    else await input.fill(text);
  }
  if (["INTERBANK", "RESTRICTED_PAPERS"].includes(SAMPLES[kind].type)) {
    const ticket = { name: "成交单.txt", mimeType: "text/plain", buffer: Buffer.from(kind) };
    await field(page, "attachments").setInputFiles(ticket);
    await expect(page.getByText(ticket.name).first()).toBeVisible();
  }
  await button(page, "保存并提交").click();
  await signHeeding(page);
  await expectStatus(page, "待复核");
  return new URL(page.url()).pathname;
}

async function review(app: App, path: string, ...further: Step[]) {
  const api = apiOf(app);
  for (const [username, action] of [
    ["checker", "check"],
    ["signer", "sign"],
    ["clerk", "review"],
    ...further,
  ] as const) {
    const instruction = await api.call(username, path);
    await api.act(instruction, [username, action]).catch(({ message }) => {
      const { warnings } = JSON.parse(message.slice(message.indexOf(": {") + 2));
      if (!warnings) throw new Error(message);
      const acknowledge = warnings.map(({ code }: { code: string }) => code);
      return api.act(instruction, [username, action, { acknowledge, reason: "已核实" }]);
    });
  }
}

async function bookMoneyOf(app: App, { fundCode, payDate }: { fundCode: string; payDate: string }, amount: string) {
  const api = apiOf(app);
  const id = randomUUID();
  const draft = {
    id,
    kind: "RECEIPT",
    currency: "CNY",
    amount,
    valueDate: payDate,
    reference: id.slice(0, 8),
    memo: "到账",
  };
  const { content } = await api.call("clerk", `/funds/${fundCode}/bookings/preview`, draft);
  const signed = async (username: string, action: string, body: object) => {
    const key = await importSigningKey(app.accounts[username]!.privateKey);
    return { ...body, signature: await signMessage(key, { action, digest: digestOf(content), body }) };
  };
  await api.call("clerk", `/funds/${fundCode}/bookings`, await signed("clerk", "booking.propose", draft));
  await api.call("approver", `/bookings/${id}/approve`, await signed("approver", "booking.approve", {}));
}

for (const kind of Object.keys(KINDS) as Kind[])
  test(`${kind} goes from the form to its end`, async ({ page, app }) => {
    const path = await send(page, app, kind);
    await expect(page.getByRole("main")).toContainText(KINDS[kind][0]);
    if (RELEASED_ON_SCREEN.includes(kind)) {
      await review(app, path);
      await actAs(page, app, "approver", path);
      await page.locator('[data-action="release"]').click();
      await signHeeding(page);
    } else await review(app, path, ["approver", "release"]);
    const api = apiOf(app);
    const released = await api.call("clerk", path);
    if (released.flow === "receive")
      await bookMoneyOf(app, released, kind === "withdrawal" ? "1000097.22" : released.amount);
    else await api.act(released, ["clerk", "confirm"]);
    // The page follows by itself.
    await expectStatus(page, "已执行");
  });

test("the register shows what a deposit has earned, and the custodian follows its certificate", async ({
  page,
  app,
}) => {
  await actAs(page, app, "clerk", "/deposits");
  await expectAccessible(page);
  await page
    .getByRole("row", { name: /原件已入库/ })
    .getByRole("link")
    .first()
    .click();
  await button(page, "登记证实书").click();
  await page.getByRole("radio", { name: "原件已寄回存款行" }).check();
  await page.getByRole("dialog").locator("button[type=submit]").click();
  await expect(page.getByText("原件已寄回存款行").first()).toBeVisible();
  await expectAccessible(page);
});
