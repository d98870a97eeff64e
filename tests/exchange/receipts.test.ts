import { expect, test } from "vitest";
import { receiptNumberOf } from "@/lib/domain/cash/receipt-number";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { confirmed } from "@/prisma/demo/scenes/instructions/storyline";
import { stage } from "@/prisma/demo/stage";
import { importDay, signOff } from "@/prisma/demo/statements";
import { kindsDesk } from "../instructions/kinds/support";
import { accepting } from "../instructions/moves";
import { type Json, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { expectAll, pdfReader } from "./printed";

const [YESTERDAY, TODAY] = ["2026-03-02", "2026-03-03"];
const world = useDatabase();
const api = kindsDesk(world);
const read = pdfReader(api);
const list = async (query = "", username = "clerk") => ok(await api.get(username, `/receipts?${query}`));
const receiptOf = async (number: string, username?: string) => (await read(`/receipts/${number}/pdf`, username)).text;
const lastNumber = async (): Promise<string> => (await api.lastEntry()).receipt;
const LONG_NAME = `示例（上海）${"很长的付款人名称".repeat(6)}有限公司`;

test("a number is fixed by its entry, so that an upgrade must not change one", () => {
  expect(receiptNumberOf("DEMO01", { accountId: "a", seq: 12, sourceId: "b" })).toBe("HD-DEMO01-000012-18AB33");
});

test("money in has a receipt that names its bank, keeps its number, and says when it is corrected or reversed", async () => {
  await api.booked({ amount: "1234567.80", counterparty: LONG_NAME, reference: "IN-1" });
  const { seq, receipt: number } = await api.lastEntry();
  const { name: bank } = await world.db.organisation.findFirstOrThrow({
    where: { fundsInCustody: { some: { code: "DEMO01" } } },
  });
  const first = await receiptOf(number);
  expect(first.startsWith(`${bank}托管收款回单`)).toBe(true);
  expectAll(first, number, LONG_NAME, "壹佰贰拾叁万肆仟伍佰陆拾柒元捌角", "IN-1", "已收妥");
  expect(first).not.toMatch(/更正|冲正/);

  await api.correct([{ entrySeq: seq, reference: "IN-2", valueDate: YESTERDAY }]);
  expectAll(await receiptOf(number), number, "IN-1 → IN-2", `${TODAY} → ${YESTERDAY}`, "录入有误");
  expect((await list()).items).toEqual([]);
  for (const q of [number.toLowerCase(), "in2", "(上海)", "1,234,567.8"])
    expect((await list(`q=${encodeURIComponent(q)}`)).items).toMatchObject([
      { number, valueDate: YESTERDAY, corrected: true },
    ]);

  await api.booked({ kind: "REVERSAL", entrySeq: seq, amount: undefined, memo: "记错基金" });
  const reversal = await lastNumber();
  expectAll(await receiptOf(number), `已冲正，见回单 ${reversal}`);
  expectAll(await receiptOf(reversal), "托管冲正回单", `原回单 ${number}`, "记错基金");
  expect(outcome(await api.get("outsider", `/receipts/${number}/pdf`))).toBe("404 NOT_FOUND");
  expect((await list(`q=${number}`, "other-clerk")).items).toEqual([]);
});

test("a payment has one receipt however it is asked for; a bounce that replaces a booking is counted once", async () => {
  const paid = await api.play(await api.sent({ amount: "502.00" }), ...RELEASE, confirmed("HV-502"));
  const payment = await lastNumber();
  expect((await read(`/instructions/${paid.id}/receipt`)).text).toBe(await receiptOf(payment));
  await api.booked({ amount: "502.00", reference: "BACK-502" });
  const booking = await lastNumber();
  const same = accepting("SAME_MOVEMENT");
  await api.play(paid, ["clerk", "bounce", same], ["approver", "bounce", same]);

  const { items } = await list("q=502.00");
  expect(items.map(({ kind, undone }: Json) => [kind, undone?.how])).toEqual([
    ["PAYMENT", "bounced"],
    ["BOUNCE", undefined],
  ]);
  const bounce = items[1].number;
  expectAll(await receiptOf(payment), `已退汇，见回单 ${bounce}`);
  expectAll(await receiptOf(booking), `以回单 ${bounce} 为准`);
  expectAll(await receiptOf(bounce), "托管退汇回单", `付款户名 ${PAYEE.name}`, `原回单 ${payment}`);
});

test("a day's receipts are one file, behind their totals", async () => {
  await api.booked({ fundCode: "DEMO02", kind: "BANK_CHARGE", amount: "20.00", memo: "账户维护费" });
  const { items, totals } = await list();
  expect(totals).toEqual([
    { currency: "CNY", direction: "in", count: 1, amount: "502.00" },
    { currency: "CNY", direction: "out", count: 3, amount: "1235089.80" },
  ]);
  const [cover, ...pages] = (await read("/prints/receipts?lang=en")).pages;
  expect(pages).toHaveLength(4);
  expectAll(cover, "CNY 1,235,089.80", ...items.map(({ number }: Json) => number));
  for (const [index, page] of pages.entries()) expectAll(page, `No. ${items[index].number} · 1 / 1`);
  expect((await read("/prints/receipts?fund=DEMO02,DEMO03&direction=out")).pages).toHaveLength(2);
  const refused = {
    "fund=DEMO03": "422 NOTHING_TO_PRINT",
    "fund=DEMO01,NONE": "404 NOT_FOUND",
    "from=2026-03-04&to=2026-03-03": "422 EVIDENCE_PERIOD_REVERSED",
  };
  for (const [query, code] of Object.entries(refused))
    expect(outcome(await api.get("clerk", `/prints/receipts?${query}`))).toBe(code);
});

test("a statement runs from opening to closing balance by value date, over numbered pages", async () => {
  const { id, balance } = await api.account("DEMO04");
  const opening = BigInt(balance.replace(".", ""));
  const shown = (fen: bigint) => (Number(opening + fen) / 100).toLocaleString("en", { minimumFractionDigits: 2 });
  for (let count = 1; count <= 18; count++)
    await api.booked({ fundCode: "DEMO04", amount: `${count}.00`, counterparty: count % 6 ? "示例" : LONG_NAME });
  await api.booked({ fundCode: "DEMO04", kind: "BANK_CHARGE", amount: "0.50", valueDate: YESTERDAY });
  const { pages } = await read(`/prints/account-statements?account=${id}&from=${YESTERDAY}`);
  expect(pages).toHaveLength(2);
  expectAll(pages[0], "尚未结束", `期初余额 ${shown(0n)}`, `0.50 ${shown(-50n)}`, `1.00 ${shown(50n)}`, "1 / 2");
  expectAll(pages[1], "借方（支出）", `期末余额 0.50 171.00 ${shown(17050n)}`, "2 / 2");
});

test("a reconciliation says who signed it, and when it is unsigned, disputed or outdated", async () => {
  const [day, players] = [{ code: "DEMO02", date: TODAY }, stage(world.cast)];
  const sheet = async () => (await read(`/prints/reconciliations?account=${(await api.account("DEMO02")).id}`)).text;
  await importDay(players, day, [{ amount: 7700n, reference: "X-77", memo: "不明来款" }]);
  const line = ok(await api.get("clerk", `/funds/DEMO02/days/${TODAY}`)).lines.at(-1);
  ok(await api.post("clerk", `/statement-lines/${line.id}/explain`, { explanation: "待付款方确认" }));
  expectAll(await sheet(), "双方均未签署", "加：银行已收，账面未记 77.00", "待付款方确认");
  await signOff(players, day);
  const agreed = await sheet();
  expect(agreed.match(/已电子签名2026-03-0309:30:00·密钥/g)).toHaveLength(2);
  expect(agreed).not.toMatch(/未签|失效/);
  await api.booked({ fundCode: "DEMO02", amount: "1.00" });
  expectAll(await sheet(), "本表已失效", "调节后差额 0.00");

  await importDay(players, { ...day, code: "DEMO04" });
  await signOff(players, { ...day, code: "DEMO04" }, { countersigned: false });
  ok(
    await api.post("signer", `/funds/DEMO04/days/${TODAY}/dispute`, {
      currency: "CNY",
      round: 1,
      reason: "少一笔利息",
    }),
  );
  const { pages } = await read("/prints/reconciliations?fund=DEMO02,DEMO04&from=2026-01-01");
  expectAll(pages[0], "签后有变动", "管理人有异议");
  expectAll(pages[2], "提出异议 · 少一笔利息");
});

test("an auditor gets the days granted, is told which are left out, and is refused what would be empty", async () => {
  const today = (await list("fund=DEMO01")).items[0].number;
  await world.db.auditGrant.updateMany({ where: { fund: { code: "DEMO01" } }, data: { toDate: YESTERDAY } });
  const asked = `fund=DEMO01,DEMO02&from=${YESTERDAY}&to=${TODAY}`;
  const { items, leftOut } = await list(asked, "auditor");
  expect(leftOut).toEqual([{ from: TODAY, to: TODAY, funds: ["DEMO01"] }]);
  expect(items.filter(({ fundCode }: Json) => fundCode === "DEMO01")).toMatchObject([{ valueDate: YESTERDAY }]);
  expect(await list("fund=DEMO01", "auditor")).toMatchObject({ from: YESTERDAY, leftOut: [] });
  expect(outcome(await api.get("auditor", `/receipts/${today}/pdf`))).toBe("404 NOT_FOUND");
  for (const kind of ["receipts", "account-statements", "reconciliations"]) {
    const { pages } = await read(`/prints/${kind}?${asked}`, "auditor");
    expect(pages[0]).toMatch(/不在审计授权内·2026-03-03：DEMO01/);
    expect(pages.join()).not.toContain("502.00");
    expect(outcome(await api.get("auditor", `/prints/${kind}?fund=DEMO01&from=${TODAY}`))).toBe("422 DAY_NOT_GRANTED");
  }
  expect(await world.db.logEntry.count({ where: { kind: "audit.export" } })).toBe(3);
});

test("each leg of an exchange, an instruction to receive and an order have a receipt of their own", async () => {
  const textOf = async ({ id }: Json) => (await read(`/instructions/${id}/receipt`)).text;
  const toAccount = await api.addAccount("DEMO01", { kind: "CUSTODY", currency: "USD" });
  expectAll(await textOf(await api.pay(await api.sample("exchange", { toAccount }))), "托管划款回单", "CNY 710,520.00");
  const [arrival] = (await list("currency=USD")).items;
  expectAll(await receiptOf(arrival.number), "托管收款回单", "美元壹拾万元整", "指令金额 CNY 710,520.00");

  const expected = await api.release(await api.sample("receipt", { amount: "70001.00" }));
  await api.booked({ amount: "70001.00" });
  expectAll(await textOf(expected), await lastNumber(), expected.number, "已收妥", `付款账号 ${PAYEE.account}`);
  expectAll(await textOf(await api.pay(await api.sample("vote"))), "托管业务回单", "HD-DEMO01-Y-", "已办理");
});

test("more than one file holds is refused", async () => {
  const { id } = await api.account("DEMO05");
  await world.runtime.sql.transaction((session) =>
    session.exec(`SET LOCAL session_replication_role = replica;
      INSERT INTO "CashEntry" ("accountId", "seq", "kind", "amount", "balanceAfter", "valueDate", "at", "sourceId", "memo")
      SELECT '${id}', n, 'INTEREST', 1, n, '${TODAY}', now(), gen_random_uuid(), '利息' FROM generate_series(2, 10002) n;
      UPDATE "Account" SET "entryCount" = 10002 WHERE "id" = '${id}'`),
  );
  expect(outcome(await api.get("clerk", "/prints/receipts"))).toBe("422 TOO_MANY_RECEIPTS");
  expect(outcome(await api.get("clerk", "/prints/account-statements"))).toBe("422 TOO_MANY_ENTRIES");
});
