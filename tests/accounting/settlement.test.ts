import { beforeAll, describe, expect, test } from "vitest";
import type { TypedRegistrarRow } from "@/lib/domain/accounting/settlement/figures";
import { accounting } from "@/lib/server/accounting/area";
import { book } from "@/prisma/demo/cash";
import { RELEASE, SEND } from "@/prisma/demo/lifecycle";
import { notifyAccounts } from "@/prisma/demo/lists";
import { PAYEES } from "@/prisma/demo/payees";
import { proposeDividend, samplePlan } from "@/prisma/demo/settlement";
import { stage } from "@/prisma/demo/stage";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

// Today is Tuesday 3 March. Subscriptions settle on T+2, and everything else on T+3.
const t = useDatabase();
const api = apiClient(t);

const runJobs = async () => {
  for (const job of accounting.jobs!.filter(({ name }) => name.endsWith("-settlements")))
    await Promise.all([job.run({}), job.run({})]);
};
const send = (rows: TypedRegistrarRow[], revise?: boolean) => api.post("maker", "/registrar-figures", { rows, revise });
const store = async (fundCode: string, tradeDate: string, figures: object, revise?: boolean) =>
  ok(await send([{ fundCode, tradeDate, ...figures }], revise));

async function day(fund: string, date: string, username = "maker") {
  const [{ id }] = ok(await api.get(username, `/settlements?fund=${fund}&from=${date}&to=${date}`)).items;
  return ok(await api.get(username, `/settlements/${id}`));
}
const instructionOf = async ({ payments }: Json, index = 0) =>
  ok(await api.get("maker", `/instructions/${payments[index].id}`));
const warnings = async (username: string, instruction: Json, action: string) =>
  (await api.act(username, instruction, action)).body.warnings.map(({ code }: Json) => code);
const tasks = async (username: string, query = "") =>
  ok(await api.get(username, `/duties?${query}`)).items.map(({ date, task }: Json) => `${date} ${task}`);
const inbox = async (username: string) => JSON.stringify(ok(await api.get(username, "/inbox")));

beforeAll(async () => {
  for (const code of ["DEMO01", "DEMO02", "DEMO03"]) await notifyAccounts(stage(t.cast), code);
});

describe("a net payable", () => {
  test("waits for the figures that may change it, and is then drafted once", async () => {
    const out = {
      redemption: "1000.00",
      redemptionFee: "3.75",
      switchIn: "50.00",
      switchOut: "200.00",
      switchFee: "0.25",
    };
    expect(await store("DEMO01", "2026-02-27", out)).toEqual({ added: 1, revised: 0, unchanged: 0, late: 1 });
    expect(await day("DEMO01", "2026-03-04")).toMatchObject({ net: "-1154.00", awaited: ["2026-03-02"], payments: [] });
    expect(await tasks("maker", "fund=DEMO01&kind=settlement")).toEqual([
      "2026-03-03 Import the registrar’s figures for 2026-03-02",
      "2026-03-04 Instruct the net redemption",
    ]);

    await Promise.all([1, 2].map(() => store("DEMO01", "2026-03-02", { subscription: "154.00" })));
    await runJobs();
    const settlement = await day("DEMO01", "2026-03-04");
    expect(settlement).toMatchObject({
      net: "-1000.00",
      state: "drafted",
      awaited: [],
      payments: [{ status: "DRAFT" }],
    });
    expect(settlement.lines.map(({ amount }: Json) => amount)).toEqual([
      "154.00",
      "50.00",
      "-1000.00",
      "-3.75",
      "-200.00",
      "-0.25",
    ]);
    expect((await instructionOf(settlement)).content).toMatchObject({
      type: "REDEMPTION",
      amount: "1000.00",
      payDate: "2026-03-04",
      payee: { account: PAYEES.registrar.account },
    });
    expect(await day("DEMO01", "2026-03-04", "clerk")).toMatchObject({ state: "toInstruct", payments: [] });
    expect(outcome(await api.post("maker", `/settlements/${settlement.id}/draft`))).toBe("409 NOTHING_TO_DRAFT");
  });

  test("is revised only on purpose, and its unsigned draft follows", async () => {
    const row = { fundCode: "DEMO01", tradeDate: "2026-03-02", subscription: "254.00" };
    expect(outcome(await send([row]))).toBe("422 REVISION_UNCONFIRMED");
    const drafted = { number: expect.any(String), status: "DRAFT", amount: "1000.00" };
    expect(ok(await api.post("maker", "/registrar-figures/preview", { rows: [row] })).days).toMatchObject([
      { date: "2026-03-04", was: "-1000.00", net: "-900.00", effect: "amends", payments: [drafted] },
    ]);
    expect(outcome(await api.post("outsider", "/registrar-figures/preview", { rows: [row] }))).toBe("422 INVALID");
    const replacing = (revision: number) =>
      api.post("maker", "/registrar-figures", { rows: [row], revise: true, replacing: [revision] });
    expect(outcome(await replacing(0))).toBe("409 FIGURES_REVISED_SINCE");
    ok(await replacing(1));
    expect(await day("DEMO01", "2026-03-04")).toMatchObject({ state: "drafted", payments: [{ amount: "900.00" }] });
  });

  test("once sent stays as it is: both sides are told, and the review warns", async () => {
    const sent = await api.play(await instructionOf(await day("DEMO01", "2026-03-04")), ...SEND);
    const rows = [{ fundCode: "DEMO01", tradeDate: "2026-03-02", subscription: "204.00" }];
    expect(ok(await api.post("maker", "/registrar-figures/preview", { rows })).days).toMatchObject([
      { net: "-950.00", effect: "differs", difference: "-50.00", payments: [{ id: sent.id, status: "RECEIVED" }] },
    ]);
    ok(await send(rows, true));
    const settlement = await day("DEMO01", "2026-03-04", "clerk");
    expect(settlement).toMatchObject({ net: "-950.00", state: "differs", difference: "-50.00", isRevised: true });
    expect(await instructionOf(settlement)).toMatchObject({ version: sent.version, digest: sent.digest });
    for (const username of ["maker", "clerk"]) expect(await inbox(username)).toContain(settlement.id);
    expect(await warnings("clerk", sent, "review")).toEqual(["AMOUNT_NOT_AS_COMPUTED"]);
  });

  test("takes a second instruction for a shortfall, and refuses a third", async () => {
    t.clock.advance(1);
    const { id } = await day("DEMO01", "2026-03-04");
    ok(await api.post("maker", `/settlements/${id}/draft`));
    const toSign = ok(await api.get("signer", "/duties?fund=DEMO01&kind=settlement")).items;
    const { deadline } = await instructionOf(await day("DEMO01", "2026-03-04"), 1);
    expect(toSign).toMatchObject([
      { task: "Sign and send the net redemption", time: deadline.slice(11, 16), amount: { value: "50.00" } },
    ]);
    const rest = await api.play(await instructionOf(await day("DEMO01", "2026-03-04"), 1), ...SEND, [
      "clerk",
      "review",
    ]);
    const first = await instructionOf(await day("DEMO01", "2026-03-04"));
    expect(rest.content).toMatchObject({ amount: "50.00", topUpOf: first.id });
    const again = await api.draft({
      type: "REDEMPTION",
      amount: "950.00",
      payDate: "2026-03-04",
      payee: PAYEES.registrar,
    });
    expect(outcome(await api.act("maker", again, "submit"))).toBe("422 ALREADY_INSTRUCTED");
    await api.play(again, ["maker", "cancel", { reason: "重复" }]);
  });

  test("typed by hand is checked and not drafted again; with no figures it goes as before", async () => {
    const typed = { fundCode: "DEMO03", type: "REDEMPTION", amount: "700.00", payee: PAYEES.registrar };
    const reviewed = await api.play(await api.sent(typed), ["clerk", "review"]);
    await store("DEMO03", "2026-02-26", { redemption: "700.00" });
    await api.play(reviewed, ["approver", "release"], ["clerk", "confirm", { bankReference: "HV1" }]);
    await runJobs();
    expect(await day("DEMO03", "2026-03-03")).toMatchObject({ state: "settled", payments: [{ id: reviewed.id }] });
    expect(await tasks("clerk", "fund=DEMO03&kind=settlement")).toEqual([]);

    const bounce = { reason: "退汇" };
    await api.play(
      await instructionOf({ payments: [reviewed] }),
      ["clerk", "bounce", bounce],
      ["approver", "bounce", bounce],
    );
    await runJobs();
    expect(await tasks("clerk", "fund=DEMO03&kind=settlement")).toEqual([
      "2026-03-03 Await the instruction for the net redemption",
    ]);
  });
});

test("a receivable is expected by the terms' time, and a later revision leaves what has come", async () => {
  const expected = () =>
    t.db.expectedItem.findMany({ where: { memo: { startsWith: "2026-03-03" } }, orderBy: { amount: "desc" } });
  await store("DEMO02", "2026-02-27", { subscription: "800.00" });
  expect(await expected()).toMatchObject([
    { amount: 80000n, dueAt: new Date("2026-03-03T11:00+08:00"), status: "open" },
  ]);
  await book(stage(t.cast), { fundCode: "DEMO02", kind: "RECEIPT", amount: "800.00", memo: "申购款" });
  expect((await day("DEMO02", "2026-03-03")).state).toBe("settled");
  await store("DEMO02", "2026-02-27", { subscription: "810.00" }, true);
  expect(await expected()).toMatchObject([
    { amount: 80000n, status: "settled" },
    { amount: 1000n, status: "open" },
  ]);
});

describe("a file", () => {
  const preview = async (text: string) =>
    ok(await api.post("maker", "/imports/preview?kind=registrar&filename=a.csv", text));
  const faults = async (text: string) => (await preview(text)).errors.map(({ line, code }: Json) => `${line} ${code}`);

  test("reads the same with a column or a line for each kind", async () => {
    const wide = await preview(
      "基金代码,申请日期,申购金额（万元）,赎回金额,赎回费,申购份额\nDEMO04,2026/3/2,1.5,900,2.5,1\n",
    );
    const long = await preview(
      "基金代码,交易日,业务类型,确认金额,手续费\nDEMO04,20260302,申购,15000,9\nDEMO04,20260302,赎回,900,2.5\n",
    );
    expect(wide).toMatchObject({ errors: [], ignored: ["申购份额"], days: [{ net: "15000.00" }, { net: "-902.50" }] });
    expect(long).toMatchObject({ errors: [], rows: wide.rows, days: wide.days });
  });

  test("is refused line by line, and wherever money would go unread", async () => {
    const lines = [
      "NONE,2026-03-02,1,1",
      "DEMO04,2026-03-01,1,1",
      "DEMO04,2026-03-04,1,1",
      "DEMO04,2025-03-03,1,1",
      "DEMO04,2026-03-02,-1,1",
      "DEMO04,2026-03-02,1,1",
    ];
    expect(await faults(["基金代码,交易日,申购款,赎回款", ...lines].join("\n"))).toEqual([
      "2 REGISTRAR_FUND_UNKNOWN",
      "3 TRADE_DATE_NOT_WORKING",
      "4 TRADE_DATE_IN_FUTURE",
      "5 SETTLED_BEFORE_OPENING",
      "6 AMOUNT_NEGATIVE",
      "7 TRADE_DATE_REPEATED",
    ]);
    expect(await faults("基金代码,交易日,申购款,赎回款\nDEMO04,2026-03-02,N/A,-")).toEqual(["2 AMOUNT_MALFORMED"]);
    expect(await faults("基金代码,交易日,申购款,赎回款,强制赎回\nDEMO04,2026-03-02,1,1,5")).toEqual([
      "1 FIGURE_COLUMN_UNKNOWN",
    ]);
  });

  test("is stored whole or not at all, and only for one's own funds", async () => {
    const good = { fundCode: "DEMO04", tradeDate: "2026-03-02", subscription: "1.00" };
    expect((await send([good, { ...good, tradeDate: "2026-03-01" }])).body.fields).toMatchObject([
      { field: "rows.1.tradeDate" },
    ]);
    expect(outcome(await api.post("outsider", "/registrar-figures", { rows: [good] }))).toBe("422 INVALID");
    expect(ok(await api.get("auditor", "/registrar-figures?fund=DEMO04")).items).toEqual([]);
    expect(ok(await api.get("outsider", "/registrar-figures")).items).toEqual([]);
  });
});

describe("a dividend", () => {
  const sample = { fundCode: "DEMO02", baseDate: "2026-03-02", payDate: "2026-03-10" };
  const confirm = async (content: Json, signer = "approver") =>
    api.post(
      "approver",
      `/dividends/${content.id}/confirm`,
      await stage(t.cast).signed(signer, "dividend.confirm", content, {}),
    );

  test("that breaks the terms cannot be proposed, and one without a plan is a warning", async () => {
    const draft = samplePlan({ ...sample, unitValue: "1.024" });
    const { content } = ok(await api.post("maker", "/dividends/preview", draft));
    const body = await stage(t.cast).signed("maker", "dividend.propose", content, draft);
    expect(outcome(await api.post("maker", "/dividends", body))).toBe("422 DIVIDEND_BELOW_PAR");
    const typed = await api.play(await api.draft({ type: "DIVIDEND", payee: PAYEES.registrar }), ...SEND.slice(0, 2));
    expect(await warnings("signer", typed, "sign")).toEqual(["NO_DIVIDEND_PLAN"]);
  });

  test("is drafted when the custodian confirms, and replaced only with no instruction standing", async () => {
    const first = await proposeDividend(stage(t.cast), sample);
    expect(await inbox("approver")).toContain(first.id);
    expect(outcome(await confirm(first, "clerk"))).toBe("403 BAD_SIGNATURE");
    ok(await confirm(first));
    expect(outcome(await confirm(first))).toBe("409 PLAN_DECIDED");
    const draft = await instructionOf(ok(await api.get("maker", `/settlements/${first.id}`)));
    expect(draft.content).toMatchObject({
      type: "DIVIDEND",
      amount: "4750000.00",
      payDate: "2026-03-10",
      arriveBy: "12:00",
    });

    const revised = { ...sample, reinvested: "1000000.00" };
    await expect(proposeDividend(stage(t.cast), revised)).rejects.toThrow("PLAN_ALREADY_INSTRUCTED");
    await api.play(draft, ["maker", "cancel", { reason: "再投资金额有变" }]);
    const second = await proposeDividend(stage(t.cast), revised);
    ok(await confirm(second));
    expect(ok(await api.get("auditor", `/dividends/${first.id}`)).status).toBe("replaced");
    const redrafted = await instructionOf(ok(await api.get("maker", `/settlements/${second.id}`)));
    expect(await api.play(redrafted, ...SEND, ...RELEASE.slice(0, 1))).toMatchObject({
      content: { amount: "5000000.00" },
    });
  });
});

test("the calendar shows each side its own duties, and next month's fees by the terms' day", async () => {
  expect(await tasks("maker", "fund=DEMO02&kind=dividend")).toEqual(["2026-03-10 Await payment of the cash dividend"]);
  expect(await tasks("clerk", "fund=DEMO02&kind=dividend")).toEqual(["2026-03-10 Review and pay the cash dividend"]);
  expect(await tasks("maker", "fund=DEMO02&month=2026-04")).toEqual([
    "2026-04-03 Pay the fees for 2026-03, worked out when it ends",
  ]);
  expect(await tasks("outsider", "kind=settlement")).toEqual([]);
});

test("an original that has not come is among both sides' duties, overdue, until it does", async () => {
  const { id, number } = await t.db.notice.findFirstOrThrow({
    where: { funds: { some: { fund: { code: "DEMO01" } } } },
  });
  await t.db.notice.update({ where: { id }, data: { originalReceivedAt: null } });
  await t.db.noticeFund.updateMany({ where: { noticeId: id }, data: { originalDueDate: "2026-02-27" } });
  // That was done behind the logs' back.
  await t.db.workMark.deleteMany();
  t.clock.advance(1);
  expect(await tasks("maker", "kind=original")).toEqual([`2026-02-27 Deliver the original of notice ${number}`]);
  expect(ok(await api.get("clerk", "/duties?kind=original")).items).toMatchObject([
    { overdue: true, href: `/notices/${id}` },
  ]);
  ok(await api.post("clerk", `/notices/${id}/original`));
  expect(await tasks("maker", "kind=original")).toEqual([]);
});

test("a draft held for want of an account is made once after days of downtime, and not again when cancelled", async () => {
  await store("DEMO05", "2026-02-26", { redemption: "600.00" });
  expect((await day("DEMO05", "2026-03-03")).hold.code).toBe("NO_CLEARING_ACCOUNT");
  await notifyAccounts(stage(t.cast), "DEMO05");
  t.clock.set("2026-03-21T10:00:00+08:00");
  await runJobs();
  const draft = await instructionOf(await day("DEMO05", "2026-03-03"));
  expect(draft.content).toMatchObject({ amount: "600.00", payDate: "2026-03-23" });

  await api.play(draft, ["maker", "cancel", { reason: "改期" }]);
  await runJobs();
  expect(await day("DEMO05", "2026-03-03")).toMatchObject({ state: "toInstruct", payments: [{ status: "CANCELLED" }] });
  const correction = {
    fundCode: "DEMO05",
    type: "REDEMPTION",
    amount: "600.00",
    payDate: "2026-03-24",
    payee: PAYEES.registrar,
  };
  await api.draft({ ...correction, replaces: draft.id });
  expect((await day("DEMO05", "2026-03-03")).state).toBe("drafted");
});
