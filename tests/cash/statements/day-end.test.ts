import { expect, it } from "vitest";
import { keyIn } from "@/lib/domain/cash/naming";
import { confirmationContentOf } from "@/lib/domain/cash/statements/confirmation";
import { mayTake, overdueRequest } from "@/lib/domain/instructions/day-end/overdue";
import { momentAt } from "@/lib/domain/platform/time";
import { actorById } from "@/lib/server/identity/sign-in/load-actor";
import { listOverdue } from "@/lib/server/instructions/day-end/list-overdue";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { stage } from "@/prisma/demo/stage";
import { type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { cashDesk } from "../support";

const TODAY = "2026-03-03";
const database = useDatabase();
const desk = cashDesk(database);
const { get, post } = desk;

const board = async (username = "clerk", query = "") => ok(await get(username, `/day-end?date=${TODAY}&${query}`));
const rowOf = async (code: string) => (await board("clerk", `fund=${code}`)).items.find(isMain);
const isMain = ({ accountKind, currency }: Json) => accountKind === "CUSTODY" && currency === "CNY";
const paying = async (changes: object) => desk.play(await desk.sent(changes), ...RELEASE);
const codesOf = ({ results }: Json) => results.map(({ ok: done, code }: Json) => (done ? "ok" : code));
const preview = async (kind: string, table: string, username = "clerk") =>
  ok(await post(username, `/imports/preview?kind=${kind}&filename=s.csv`, table));
const tasksOf = async (username: string) =>
  ok(await get(username, "/inbox"))
    .items.map(({ href }: Json) => href)
    .filter((href: string) => /day-end|statements/.test(href));

const signed = (username: string, step: string, rows: Json[]) =>
  Promise.all(
    rows.map(async ({ fundCode: code, content, round }) => {
      const body = { ...keyIn(content), ...(step === "agree" && { round }) };
      return {
        code,
        date: TODAY,
        ...(await stage(database.cast).signed(username, `reconciliation.${step}`, content, body)),
      };
    }),
  );

it("takes the bank's references from a table, by number, and books no movement twice", async () => {
  const [one, twin, booked] = [
    await paying({ amount: "10.00" }),
    await paying({ amount: "10.01" }),
    await paying({ amount: "12.00", fundCode: "DEMO02" }),
  ];
  await desk.booked({ fundCode: "DEMO02", kind: "BANK_CHARGE", amount: "12.00", reference: "R3" });
  const table = [
    "指令编号,金额,银行流水号,交易状态",
    `${one.number},10.00,R1,成功`,
    `${twin.number},10.01,R2,处理中`,
    `${booked.number},12.00,R3,成功`,
    ",10.01,R4,成功",
  ].join("\n");
  const outcomesIn = ({ rows }: Json) => rows.map((row: Json) => row.objection?.code ?? row.outcome);
  const first = await preview("bank-references", table);
  expect(outcomesIn(first)).toEqual(["ready", "ALREADY_BOOKED"]);
  expect(first.errors.map(({ code }: Json) => code)).toEqual(["REFERENCE_NOT_PAID", "REQUIRED"]);
  expect(outcome(await post("maker", "/imports/preview?kind=bank-references", table))).toBe("403 ROLE_REQUIRED");

  const [{ payment, bankReference, valueDate }] = first.rows;
  ok(
    await post("clerk", `/instructions/${payment.id}/confirm`, { version: payment.version, bankReference, valueDate }),
  );
  expect(outcomesIn(await preview("bank-references", table))).toEqual(["done", "ALREADY_BOOKED"]);

  const template = ok(await get("clerk", "/day-end/references/template?format=csv")).toString();
  const filled = template.replace(/(10\.01),/, "$1,R2");
  expect(outcomesIn(await preview("bank-references", filled))).toEqual(["ready"]);
});

it("closes a day for many accounts: one upload, idle accounts, and a signature from each side on each", async () => {
  const [first, second, third] = [await rowOf("DEMO01"), await rowOf("DEMO02"), await rowOf("DEMO03")];
  expect([first.state, second.state, third.state]).toEqual(["missing", "missing", "idle"]);
  const table = [
    "账号,日期,流水号,借方发生额,贷方发生额,余额",
    `${first.accountNumber},${TODAY},R1,10.00,,${first.bookBalance}`,
    // The balances agree, and yet the bank shows another movement than the books.
    `${second.accountNumber},${TODAY},X1,5.00,,${second.bookBalance}`,
    `${third.accountNumber},${TODAY},,,,1.00`,
    `999999,${TODAY},X2,5.00,,1.00`,
  ].join("\n");
  const upload = async () => ok(await post("clerk", "/day-end/statements?filename=s.csv", table));
  const isNew = async () => (await preview("statements", table)).accounts.map((account: Json) => account.isNew);
  expect(await isNew()).toEqual([true, true, true]);
  expect(await upload()).toMatchObject({
    results: [{ added: 1, matched: 1 }, { added: 1, matched: 0 }, { added: 0 }],
    errors: [{ line: 5, code: "STATEMENT_ACCOUNT_UNKNOWN" }],
  });
  const logged = await database.db.logEntry.count();
  await upload();
  expect([await database.db.logEntry.count(), await isNew()]).toEqual([logged, [false, false, false]]);
  // It shows other funds' payments, so it is not kept for any.
  expect(await database.db.statement.count({ where: { sha256: { not: null } } })).toBe(0);
  expect((await board()).items.slice(0, 2)).toMatchObject([
    { fundCode: "DEMO02", state: "break", unmatched: 1, breaks: 1, content: null },
    { fundCode: "DEMO03", state: "break", bankBalance: "1.00" },
  ]);

  for (const code of ["DEMO04", "DEMO05"]) await desk.addAccount(code);
  const idle = (await board("clerk", "state=idle")).items;
  const unmoved = [third, ...idle].map((row) => ({
    code: row.fundCode,
    date: TODAY,
    ...keyIn(row),
    balance: row.bookBalance,
  }));
  expect(codesOf(ok(await post("clerk", "/day-end/no-movements", { items: unmoved })))).toEqual([
    ...["DAY_HAS_MOVED", ...idle.map(() => "ok")],
  ]);

  const ready = (await board("clerk", "state=ready")).items;
  expect(ready.map(({ typed }: Json) => typed)).toEqual([false, ...idle.map(() => true)]);
  const items = await signed("clerk", "sign", ready);
  await desk.booked({ fundCode: "DEMO05" });
  const sign = async (sent: object[], key: string) =>
    codesOf(ok(await post("clerk", "/day-end/sign", { items: sent }, { "idempotency-key": key })));
  const expected = ready.map((row: Json) => (row.fundCode === "DEMO05" && isMain(row) ? "BAD_SIGNATURE" : "ok"));
  expect(await sign([{ ...items[0], signature: items[1].signature }], "a")).toEqual(["BAD_SIGNATURE"]);
  expect([await sign(items, "b"), await sign(items, "b")]).toEqual([expected, expected]);
  expect(await sign(items.slice(0, 1), "c")).toEqual(["DAY_SIGNED"]);

  expect(await tasksOf("checker")).toEqual([`/day-end?date=${TODAY}`]);
  const awaiting = (await board("checker", "state=awaiting")).items;
  const agreed = await signed("checker", "agree", awaiting);
  expect(new Set(codesOf(ok(await post("checker", "/day-end/agree", { items: agreed }))))).toEqual(new Set(["ok"]));
  expect((await board("auditor")).counts).toMatchObject({ break: 3, awaiting: 0, closed: awaiting.length });
  expect(await tasksOf("checker")).toEqual([]);
});

it("confirms the lines of many accounts that can only be one payment, once", async () => {
  const payments = [
    await paying({ fundCode: "DEMO03", amount: "31.00" }),
    await paying({ fundCode: "DEMO05", amount: "32.00" }),
  ];
  const rows = [
    `${(await rowOf("DEMO03")).accountNumber},${TODAY},M1,-31.00`,
    `${(await rowOf("DEMO05")).accountNumber},${TODAY},M2,-32.00`,
  ];
  ok(await post("clerk", "/day-end/statements?filename=s.csv", ["账号,日期,流水号,金额", ...rows].join("\n")));
  const items = await Promise.all(
    ok(await get("clerk", `/day-end/matches?date=${TODAY}`)).items.map(async ({ place, lines }: Json) => {
      const pairs = lines.map((line: Json) => ({ line, candidate: line.candidates[0] }));
      const body = {
        ...keyIn(place),
        pairs: pairs.map(({ line, candidate: { kind, id } }: Json) => ({ lineId: line.id, kind, id })),
      };
      const content = confirmationContentOf(place, pairs);
      return {
        code: place.fundCode,
        date: TODAY,
        ...(await stage(database.cast).signed("clerk", "statement.confirm", content, body)),
      };
    }),
  );
  const confirm = async () => codesOf(ok(await post("clerk", "/day-end/matches", { items })));
  expect([...(await confirm()), ...(await confirm())]).toEqual(["ok", "ok", "LINE_DEALT_WITH", "LINE_DEALT_WITH"]);
  for (const { id } of payments) expect(ok(await get("clerk", `/instructions/${id}`)).status).toBe("EXECUTED");
});

it("shows a stranger nothing, and tells an auditor which funds a grant leaves out", async () => {
  expect((await board("outsider")).items.filter(({ fundCode }: Json) => fundCode.startsWith("DEMO"))).toEqual([]);
  await database.db.auditGrant.updateMany({ where: { fund: { code: "DEMO01" } }, data: { toDate: "2026-03-02" } });
  expect(await board("auditor", "fund=DEMO01")).toMatchObject({ items: [], outsideGrant: ["DEMO01"] });
  expect(outcome(await get("clerk", "/day-end?date=2026-03-04"))).toBe("422 DAY_NOT_COME");
});

it("offers each overdue instruction to those who could redate or cancel it singly", async () => {
  const [sent, large, draft] = [await desk.sent(), await desk.sent({ amount: "2000000.00" }), await desk.draft()];
  database.clock.set(momentAt("2026-03-04", "16:50"));
  async function rowsOf(username: string) {
    const { rows } = await listOverdue((await actorById(database.cast.accounts[username]!.id))!, {});
    return [sent, large, draft].flatMap(({ id }) => rows.filter((row) => row.id === id));
  }
  const mayRedate = async (username: string) => (await rowsOf(username)).map((row) => mayTake("redate", row));
  expect(await mayRedate("junior-signer")).toEqual([true, false, false]);
  expect(await mayRedate("maker")).toEqual([false, false, true]);
  expect(await mayRedate("clerk")).toEqual([false, false]);

  async function redate(username: string, place: number, payDate: string) {
    const row = (await rowsOf(username))[place]!;
    const { action, body } = overdueRequest("redate", row, { payDate, reason: "急用" });
    return ok(await desk.act(username, ok(await get(username, `/instructions/${row.id}`)), action, body));
  }
  expect(await redate("maker", 2, "2026-03-05")).toMatchObject({ status: "DRAFT", payDate: "2026-03-05" });
  expect(await redate("signer", 1, "2026-03-04")).toMatchObject({ status: "RECEIVED", late: true });
  expect(await redate("signer", 0, "2026-03-05")).toMatchObject({ status: "RECEIVED", late: false });
});

it("reminds the custodian of the last working day, for the accounts that it usually closes", async () => {
  const reminders = async (date: string) => {
    database.clock.set(momentAt(date, "09:00"));
    return ok(await get("clerk", "/inbox")).items.filter(({ key }: Json) => key.startsWith("unclosed:"));
  };
  const signedOff = await database.db.daySignOff.count({ where: { date: TODAY } });
  const [reminder, ...more] = await reminders("2026-03-09");
  expect([reminder.href, more]).toEqual(["/day-end?date=2026-03-06", []]);
  expect(reminder.message).toContain(`${signedOff} accounts`);
  expect(await reminders("2026-03-30")).toEqual([]);
});
