import { createHash } from "node:crypto";
import { read, utils } from "@e965/xlsx";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { REPORTS } from "@/lib/domain/audit/reports";
import { reportStolenKey } from "@/lib/server/identity/keys/report-stolen-key";
import { RELEASE, SEND } from "@/prisma/demo/lifecycle";
import { stage } from "@/prisma/demo/stage";
import { cashDesk } from "../cash/support";
import { accepting, fen, WHY } from "../instructions/moves";
import { paperDesk } from "../instructions/paper/support";
import { apiClient, type Json, ok, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";
import { auditor } from "./evidence/support";

const world = useDatabase();
const api = apiClient(world);
const at = (time: string) => world.clock.set(`2026-03-${time.replace(" ", "T")}:00+08:00`);
const audit = async (path: string) => ok(await api.get("auditor", `/audit/${path}`));
const records = async (report: string) => (await audit(`reports/${report}`)).items.map(({ record }: Json) => record);
const csv = async (username: string, path: string): Promise<Record<string, string>[]> =>
  parse(ok(await api.get(username, `/exports/${path}${path.includes("?") ? "&" : "?"}format=csv`)), {
    bom: true,
    columns: true,
  });
let prompt: Json, slow: Json, late: Json, rejected: Json, paper: Json;

beforeAll(async () => {
  prompt = await api.draft({ purpose: "=1+1", amount: "1234567.80" });
  at("03 09:40");
  prompt = await api.play(prompt, ...SEND);
  slow = await api.sent({ arriveBy: "14:00" });
  rejected = await api.play(await api.sent({ fundCode: "DEMO02" }), [
    "clerk",
    "reject",
    { ...WHY, reasonCode: "PAYEE" },
  ]);
  paper = await paperDesk(world, api).entered({ fundCode: "DEMO04", payDate: "2026-03-20" });
  await api.draft();
  at("03 10:00");
  await api.play(prompt, ...RELEASE, ["clerk", "confirm", { bankReference: "HV1" }]);
  at("03 14:10");
  await api.play(slow, ...RELEASE);
  at("03 15:30");
  late = await api.play(await api.draft(), ...SEND.slice(0, 2), ["signer", "sign", accepting("LATE")]);
});

function figuresIn(node: Json): Json[] {
  if (typeof node !== "object" || node === null) return [];
  return Object.hasOwn(node, "filter") ? [node] : Object.values(node).flatMap(figuresIn);
}

test.each(["maker", "clerk"])("every figure on the %s's dashboard equals the length of its list", async (username) => {
  const figures = figuresIn(ok(await api.get(username, "/dashboard")));
  expect(figures.filter(({ count }) => count > 0).length).toBeGreaterThan(10);
  for (const { count, filter } of figures) {
    const query = new URLSearchParams(filter);
    expect(ok(await api.get(username, `/instructions?${query}`)).items, `${query}`).toHaveLength(count);
  }
});

test("the dashboard counts in working minutes, for the asker's own funds", async () => {
  expect(ok(await api.get("clerk", "/dashboard?days=1"))).toMatchObject({
    cutOffs: [
      { at: "2026-03-03T14:00:00+08:00", waiting: { count: 0 }, late: { count: 1 }, minutesLeft: null },
      { at: "2026-03-03T17:00:00+08:00", waiting: { count: 1 }, onTime: { count: 1 }, minutesLeft: 90 },
    ],
    manager: { onTime: { count: 3 }, late: { count: 1 }, medianMinutes: 0, ninetiethMinutes: 10 },
    custodian: { onTime: { count: 1 }, late: { count: 1 }, medianMinutes: 20, ninetiethMinutes: 180 },
    rejections: [{ kind: "PAYEE", count: 1 }],
  });
  expect(figuresIn(ok(await api.get("outsider", "/dashboard"))).filter(({ count }) => count > 0)).toEqual([]);
});

test("each report finds its own exceptions, and says who did what and why", async () => {
  expect(await records("late-arrivals")).toEqual([late.number]);
  expect(await records("late-execution")).toEqual([slow.number]);
  expect(await records("paper")).toEqual([paper.number]);
  expect(await records("rejections")).toEqual([rejected.number]);
  expect(await records("rejections?fund=DEMO01")).toEqual([]);
  const { items } = await audit("reports/warnings");
  expect(items).toMatchObject([{ record: late.number, notes: [expect.stringContaining("15:00"), expect.any(String)] }]);
  expect(items[0].notes[1]).toContain(`2026-03-03 15:30: ${WHY.reason}`);
  expect((await audit("reports/role-grants")).items.map(({ subject }: Json) => subject)).toContain("Signer");
  for (const report of REPORTS) {
    expect(await csv("auditor", `audit/reports/${report}`)).toHaveLength((await records(report)).length);
  }
});

test("an export holds what its list does, with accounts as text and amounts exact", async () => {
  const rows = await csv("maker", "instructions?status=EXECUTED");
  expect(rows).toMatchObject([{ "Payee account": `\t${PAYEE.account}`, Amount: "1234567.80", Purpose: "'=1+1" }]);
  const { Sheets } = read(ok(await api.get("maker", "/exports/instructions?status=EXECUTED")));
  expect(utils.sheet_to_json(Sheets.Instructions!)).toMatchObject([
    { "Payee account": PAYEE.account, Purpose: "=1+1" },
  ]);
  expect(await csv("maker", "instructions")).toHaveLength(6);
  expect(await csv("clerk", "instructions")).toHaveLength(5);
  expect(await csv("outsider", "instructions")).toEqual([]);
  expect(outcome(await api.get("maker", "/exports/instructions?min=abc"))).toBe("422 INVALID");
  for (const list of ["funds", "notices", "papers", "positions", "funds/DEMO01/entries"]) {
    const { items } = ok(await api.get("clerk", `/${list}`));
    expect(await csv("clerk", list), list).toHaveLength(items.length);
  }
});

test("a sample can be drawn again from an export of its population", async () => {
  const tickets = (await csv("auditor", "instructions?finding=sent")).map((row) =>
    createHash("sha256").update(`春:${row["Fund code"]}:${row.Number!.trim()}`).digest("hex"),
  );
  const { population, items } = await audit("sample?seed=春&size=3");
  expect(population).toBe(5);
  expect(items.map(({ ticket }: Json) => ticket)).toEqual(tickets.sort().slice(0, 3));
});

test("cash runs from opening to closing by value date, whenever an entry was posted", async () => {
  at("05 10:00");
  const cash = cashDesk(world);
  await cash.booked({ amount: "100.00" });
  await cash.booked({ amount: "7.00", valueDate: "2026-03-04" });
  const period = await audit("cash?fund=DEMO01&from=2026-03-03&to=2026-03-05");
  expect(period).toMatchObject({ moneyOut: "-1234567.80", closing: (await api.account()).balance });
  expect(period.items.slice(-3).map(({ amount }: Json) => amount)).toEqual(["-1234567.80", "7.00", "100.00"]);
  expect(period.items.at(-1).balanceAfter).toBe(period.closing);
  const next = await audit(`cash?fund=DEMO01&from=2026-03-03&to=2026-03-05&cursor=${period.items.at(-2).seq}`);
  expect(next.items).toEqual(period.items.slice(-1));
  const [opening, ...rest] = await csv("auditor", "audit/cash?fund=DEMO01&from=2026-03-05");
  expect(rest.map((row) => fen(row["Balance after"]!) - fen(opening!["Balance after"]!))).toEqual([10000n, 10000n]);
});

test("who could sign is answered as things then stood", async () => {
  const { id } = world.cast.accounts.signer!;
  const key = await world.db.signingKey.findFirstOrThrow({ where: { personId: id }, include: { person: true } });
  at("05 11:00");
  await reportStolenKey(await stage(world.cast).caller("signer"), key.id, WHY);
  const signerAt = async (time: string) =>
    (await audit(`powers?fund=DEMO01&time=${time}`)).manager.find(({ name }: Json) => name === key.person.name);
  expect(await signerAt("10:59:59")).toMatchObject({ bar: null, steps: ["sign"], keyFingerprint: key.fingerprint });
  expect(await signerAt("11:00")).toMatchObject({ bar: "NO_KEY", keyFingerprint: null });
  expect(await audit("powers?fund=DEMO01&date=2020-01-01")).toMatchObject({ notice: null, manager: [], custodian: [] });
  expect(outcome(await api.get("auditor", "/audit/powers?fund=DEMO01&time=11:01"))).toBe("422 MOMENT_TO_COME");
});

test("who could sign over a period agrees with each moment in it, and stops at the grant", async () => {
  const { items } = await audit("powers/period?funds=DEMO01,DEMO02&from=2026-02-03&to=2026-12-31");
  const { name } = await world.db.person.findUniqueOrThrow({ where: { id: world.cast.accounts.signer!.id } });
  const funds = ["DEMO01", "DEMO02"];
  expect(items.filter((spell: Json) => spell.name === name)).toMatchObject([
    { funds, bar: null, until: "2026-03-05T11:00:00+08:00" },
    { funds, bar: "NO_KEY", since: "2026-03-05T11:00:00+08:00" },
  ]);
  expect(await audit("powers/period?funds=DEMO01,DEMO02&to=2026-01-31")).toMatchObject({
    items: [],
    withoutNotice: [{ funds, since: "2026-01-01T00:00:00+08:00" }],
  });
  for (const date of ["2026-02-03", "2026-03-04"]) {
    const { at: moment, manager, custodian } = await audit(`powers?fund=DEMO02&date=${date}`);
    const held = items.filter(({ since, until }: Json) => since <= moment && moment < until);
    expect(held).toHaveLength(manager.length + custodian.length);
    expect(held).toEqual(expect.arrayContaining([...manager, ...custodian].map((one) => expect.objectContaining(one))));
  }
  const rows = await csv("auditor", "audit/powers/period?funds=DEMO01,DEMO02&from=2026-02-03");
  expect(rows).toHaveLength(2 * items.length);
  expect(outcome(await api.get("auditor", "/audit/powers/period?from=2026-03-06"))).toBe("422 MOMENT_TO_COME");

  await world.db.auditGrant.updateMany({ data: { fromDate: "2026-03-04", toDate: "2026-03-04" } });
  const cut = await audit("powers/period?funds=DEMO01&from=2026-03-04&to=2026-03-05");
  await world.db.auditGrant.updateMany({ data: { fromDate: null, toDate: null } });
  expect(cut.leftOut).toEqual([{ from: "2026-03-05", to: "2026-03-05", funds: ["DEMO01"] }]);
  expect(new Set(cut.items.map(({ since, until }: Json) => since + until))).toEqual(
    new Set(["2026-03-04T00:00:00+08:002026-03-04T23:59:59.999+08:00"]),
  );
});

test("an original is reported once its day has passed", async () => {
  const { originalDueDate } = await world.db.paper.update({
    where: { id: paper.id },
    data: { originalDueDate: "2026-03-05" },
  });
  expect(await records(`overdue-originals?from=${originalDueDate}`)).not.toContain(paper.number);
  at("06 09:00");
  expect(await records(`overdue-originals?from=${originalDueDate}`)).toContain(paper.number);
});

test("views are logged once in ten minutes, and exports every time", async () => {
  const path = `/instructions/${late.id}`;
  const logged = async () => (await audit("log?from=2026-03-06")).items.filter((item: Json) => item.path === path);
  for (const username of ["auditor", "auditor", "maker"]) ok(await api.get(username, path));
  expect(await logged()).toMatchObject([{ action: "view", about: late.number }]);
  world.clock.advance(10);
  ok(await api.get("auditor", path));
  expect(await logged()).toHaveLength(2);
  await csv("auditor", "funds");
  await csv("auditor", "funds");
  expect((await audit("log?from=2026-03-06&action=export")).items).toHaveLength(2);
});

test("nothing is shown outside the grant", async () => {
  await world.db.auditGrant.updateMany({ data: { fromDate: "2026-03-04", toDate: "2026-03-04" } });
  for (const report of REPORTS.filter((name) => name !== "overdue-originals"))
    expect(await records(report)).toEqual([]);
  expect(await records("overdue-originals")).not.toContain(paper.number);
  expect((await audit("sample?seed=1")).population).toBe(0);
  expect(await csv("auditor", "instructions")).toEqual([]);
  expect(await audit("cash?fund=DEMO01")).toMatchObject({ from: "2026-03-04", to: "2026-03-04", moneyIn: "7.00" });
  for (const path of ["cash?from=2026-03-03", "cash?from=2026-03-04&to=2026-03-05", "powers?date=2026-03-05"]) {
    expect(outcome(await api.get("auditor", `/audit/${path}&fund=DEMO01`))).toBe("422 DAY_NOT_GRANTED");
  }
});

test("what a grant leaves out is said in the answer and in the file, and reversed dates are refused", async () => {
  await world.db.auditGrant.updateMany({ data: { fromDate: "2026-03-04", toDate: "2026-03-04" } });
  const wide = "fund=DEMO01&from=2026-03-01&to=2026-03-04";
  const leftOut = [{ from: "2026-03-01", to: "2026-03-03", funds: ["DEMO01"] }];
  const lists = ["instructions?", "settlements?", "funds/DEMO01/entries?", "audit/reports/late-arrivals?"];
  for (const path of [...lists, "audit/sample?seed=1&"]) {
    expect(ok(await api.get("auditor", `/${path}${wide}`)).leftOut, path).toEqual(leftOut);
    expect(ok(await api.get("auditor", `/${path}from=2026-03-04&to=2026-03-04`)), path).not.toHaveProperty("leftOut");
    const file = await api.get("auditor", `/exports/${path}${wide}&format=csv`);
    expect(file.body.toString().split("\r\n")[0], path).toMatch(/Fund = DEMO01.*Incomplete.*2026-03-01 to 2026-03-03/);
    expect(file.headers.get("content-disposition")).toContain("incomplete.csv");
    for (const root of ["/", "/exports/"]) {
      const reversed = await api.get("auditor", `${root}${path}from=2026-03-04&to=2026-03-03`);
      expect(outcome(reversed), path).toBe("422 EVIDENCE_PERIOD_REVERSED");
    }
  }
  expect((await audit("reports/paper?fund=NOSUCH")).leftOut).toEqual([{ from: null, to: null, funds: ["NOSUCH"] }]);
  // These two search for a fund, where the others take its code.
  const searched = async (path: string) => ok(await api.get("auditor", `${path}&fund=成长精选`)).leftOut;
  expect(await searched("/valuations?date=2026-03-04")).toBeUndefined();
  expect(await searched("/fees?month=2026-02")).toEqual([{ from: "2026-02-01", to: "2026-02-28", funds: ["DEMO02"] }]);
  expect(ok(await api.get("maker", `/instructions?${wide}`))).not.toHaveProperty("leftOut");

  const { Sheets } = read(ok(await api.get("auditor", `/exports/instructions?${wide}&status=EXECUTED,REJECTED`)));
  expect(Object.keys(Sheets)).toEqual(["Instructions", "Filters (INCOMPLETE)"]);
  expect(utils.sheet_to_csv(Sheets["Filters (INCOMPLETE)"]!)).toMatch(
    /Executed, Rejected[^]*03-01 to 2026-03-03: DEMO01/,
  );

  const evidence = auditor(api);
  const file = await evidence.ofFund("DEMO01", "auditor", "from=2026-03-01&to=2026-03-04");
  expect(file.about).toMatchObject({ format: "hufu-evidence/1-partial", scope: { leftOut } });
  expect(await evidence.words(file)).toMatch(/late: 0\.\nNote: INCOMPLETE.*2026-03-01 to 2026-03-03.*\nNote: entries/);
  delete file.about.scope.leftOut;
  expect(await evidence.verdict(file)).toBe("sealBroken");
});
