import { randomUUID } from "node:crypto";
import { read, utils } from "@e965/xlsx";
import { beforeAll, describe, expect, test } from "vitest";
import { fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { changeContentOf, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { confirmationContentOf } from "@/lib/domain/cash/statements/confirmation";
import { toIso } from "@/lib/domain/platform/time";
import { listEntries } from "@/lib/server/agreements/lists/list-entries";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { prepareBatch } from "@/lib/server/instructions/queries/prepare-batch";
import { demoImage } from "@/prisma/demo/cast-notice";
import { decideMatter, proposeMatter } from "@/prisma/demo/matters";
import { stage } from "@/prisma/demo/stage";
import { auditor } from "../audit/evidence/support";
import { cashDesk } from "../cash/support";
import { letterDesk, uploadNote } from "../instructions/exceptions/support";
import { paperDesk } from "../instructions/paper/support";
import { type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { readPdf } from "../support/read-pdf";

const world = useDatabase();
const api = cashDesk(world);
const evidence = auditor(api);
const TERMS = { ...PRESETS["abc-fof"], lists: { ...PRESETS["abc-fof"].lists, warnUnknownPayee: false } };
const WHY = { reason: "银行退回" };
const FAX = { channel: "fax", contact: "010-55550123" };
const idOf = (username: string) => world.cast.accounts[username]!.id;
const firmOf = (username: string) => world.cast.accounts[username]!.organisationId;

const signed = async (username: string, path: string, action: string, content: unknown, body: object = {}) =>
  api.post(username, path, await stage(world.cast).signed(username, action, content, body));

/** Previews a draft, and proposes what the preview gave. */
async function proposed(username: string, path: string, kind: string, draft: object) {
  const { content } = ok(await api.post(username, `${path}/preview`, draft));
  ok(await signed(username, path, `${kind}.propose`, content, draft));
  return content;
}

let opened = 0;
async function proposeFund(side: "manager" | "custodian", code: string, absentParty: string) {
  const account = {
    currency: "CNY" as const,
    name: "示例单方基金",
    bankName: "中国工商银行",
    openingBalance: "1000000.00",
  };
  const accounts = [{ ...account, number: `020000110920011000${++opened}` }];
  const draft = { code, name: "示例单方基金", absentParty, terms: TERMS, accounts };
  const admin = `${side}-admin`;
  const keeper = side === "manager" ? { managerId: firmOf(admin) } : { custodianId: firmOf(admin) };
  const content = fundProposalOf(draft, { installation: world.runtime.installationId, ...keeper });
  ok(await signed(admin, "/funds", "fund.propose", content, draft));
  return (username: string) => signed(username, `/funds/${code}/confirm`, "fund.confirm", content);
}

async function proposeNotice(admin: string, fundCode: string, changes: object) {
  const signedBy = { name: "示例负责人", capacity: "legal-representative" };
  const draft = { id: randomUUID(), number: "单字第1号", fundCodes: [fundCode], noticeDate: "2026-03-03", signedBy };
  const content = await proposed(admin, "/notices", "notice", { ...draft, ...changes });
  const call = { with: "示例联系人", at: toIso(world.clock.now()), recording: "REC-1" };
  return (username: string) =>
    signed(username, `/notices/${draft.id}/confirm`, "notice.confirm", content, { call, originalReceived: true });
}

const STEPS = { maker: "submit", checker: "check", signer: "sign" };
const powers = (step: string) => ({ steps: [step], types: "all", caps: null });
const account = async () => ok(await api.get("maker", "/funds/ALONE/accounts")).items[0];
const waiting = async (username: string) =>
  ok(await api.get(username, "/instructions?needs=me&fund=ALONE")).items.map(({ id }: Json) => id);
const ready = (changes: object = {}) => api.sent({ fundCode: "ALONE", ...changes });
const dispatched = async (changes?: object) => api.play(await ready(changes), ["maker", "dispatch", FAX]);
const paid = (instruction: Json, bankReference: string) =>
  api.play(instruction, ["maker", "report-paid", { bankReference }], ["checker", "confirm"]);

async function isSound(code: string, reader: string) {
  const fund = await world.db.fund.findUniqueOrThrow({ where: { code } });
  expect(await checkIntegrity([fund.id])).toEqual([]);
  expect(await world.db.alarm.count()).toBe(0);
  return evidence.words(await evidence.ofFund(code, reader));
}

describe("a manager whose custodian has not joined", () => {
  let executed: Json;

  test("opens the fund and its notice with two admins, and nobody else learns of the bank", async () => {
    const confirmFund = await proposeFund("manager", "ALONE", "未加入的示例银行");
    expect(outcome(await confirmFund("manager-admin"))).toBe("403 SAME_PERSON");
    expect(outcome(await confirmFund("custodian-admin"))).toBe("404 NOT_FOUND");
    ok(await confirmFund("manager-admin2"));

    const people = Object.entries(STEPS).map(([name, step]) => ({ personId: idOf(name), ...powers(step) }));
    const confirmNotice = await proposeNotice("manager-admin", "ALONE", { people });
    expect(outcome(await confirmNotice("manager-admin"))).toBe("403 SAME_PERSON");
    expect(outcome(await confirmNotice("signer"))).toBe("403 ROLE_REQUIRED");
    ok(await confirmNotice("manager-admin2"));
    for (const username of ["operator", "manager-admin"])
      expect(JSON.stringify(ok(await api.get(username, "/organisations")))).not.toContain("未加入");
  });

  test("holds the money when it sends, and books it on two people's word", async () => {
    const instruction = await ready({ amount: "1000.00" });
    expect(instruction).toMatchObject({ status: "RECEIVED", absentSide: "custodian" });
    expect(await waiting("maker")).toEqual([instruction.id]);
    expect(outcome(await api.act("maker", instruction, "dispatch"))).toBe("422 INVALID");
    const sent = await api.play(
      instruction,
      ["maker", "dispatch", FAX],
      ["checker", "note-acknowledgement", { channel: "phone", contact: "托管部" }],
    );
    expect(sent).toMatchObject({ status: "PAYING", dispatched: FAX, acknowledgement: { contact: "托管部" } });
    expect(await account()).toMatchObject({ held: "1000.00", available: "999000.00" });
    expect(outcome(await api.act("signer", sent, "cancel", WHY))).toBe("409 WRONG_STATUS");
    expect(outcome(await api.act("maker", sent, "confirm", { bankReference: "A" }))).toBe("422 PAYMENT_NOT_REPORTED");

    const reported = await api.play(sent, ["maker", "report-paid", { bankReference: "HV-1" }]);
    expect(outcome(await api.act("maker", reported, "confirm"))).toBe("403 SAME_PERSON");
    expect(outcome(await api.act("checker", reported, "confirm", { bankReference: "HV-2" }))).toBe("422 INVALID");
    executed = await api.play(reported, ["checker", "confirm"]);
    expect(executed).toMatchObject({ status: "EXECUTED", bankReference: "HV-1", reportedPaid: null });
    expect(await account()).toMatchObject({ balance: "999000.00", held: "0.00" });
    expect(await waiting("maker")).toEqual([]);
  });

  test("takes the outcome from the bank's statement, and books that movement once", async () => {
    const sent = await dispatched({ amount: "2000.00" });
    const file = "交易日期,借方发生额,贷方发生额,余额,流水号,摘要\n2026-03-03,2000.00,,997000.00,HV-3,付款\n";
    ok(await api.post("maker", "/funds/ALONE/statements?filename=a.csv&currency=CNY", file));
    const [line] = ok(await api.get("maker", "/funds/ALONE/reconciliation?currency=CNY")).proposed;
    const candidate = { kind: "payment" as const, id: sent.id };
    const place = { installation: world.runtime.installationId, fundCode: "ALONE", currency: "CNY" as const };
    const body = { currency: "CNY", pairs: [{ lineId: line.id, ...candidate }] };
    const content = confirmationContentOf(place, [{ line, candidate }]);
    ok(await signed("maker", "/funds/ALONE/reconciliation/confirm", "statement.confirm", content, body));
    expect(await account()).toMatchObject({ balance: "997000.00", held: "0.00" });
    const again = api.bookingDraft({ kind: "BANK_CHARGE", amount: "2000.00", reference: "HV-3" });
    expect((await api.post("maker", "/funds/ALONE/bookings/preview", again)).body.code).toBe("ALREADY_BOOKED");
  });

  test("pays a debt once, and frees money only with two people", async () => {
    const trade = { trade: { tradeDate: "2026-03-03", tradeNumber: "T1", settlementMethod: "DVP" } };
    const [first, second] = [
      await api.draft({ fundCode: "ALONE", ...trade }),
      await api.draft({ fundCode: "ALONE", ...trade }),
    ];
    async function through(instruction: Json, ...moves: [string, string, object?][]) {
      for (const [username, action, extra] of moves) {
        let answer = await api.act(username, instruction, action, extra);
        const acknowledge = answer.body.warnings?.map(({ code }: Json) => code);
        if (acknowledge)
          answer = await api.act(username, instruction, action, { ...extra, acknowledge, reason: "已核实" });
        if (answer.status >= 300) return answer.body;
        instruction = answer.body;
      }
      return instruction;
    }
    const send = Object.entries(STEPS) as [string, string][];
    const [one, other] = [await through(first, ...send), await through(second, ...send)];
    const sent = await through(one, ["maker", "dispatch", FAX]);
    expect(sent.status).toBe("PAYING");
    expect((await through(other, ["maker", "dispatch", FAX])).code).toBe("TRADE_PAID");
    await api.play(other, ["signer", "cancel", WHY]);

    const doubted = await api.play(sent, ["checker", "fail", WHY]);
    expect([doubted.status, (await account()).held]).toEqual(["PAYING", sent.amount]);
    expect(outcome(await api.act("checker", doubted, "fail", WHY))).toBe("403 SAME_PERSON");
    expect((await api.play(doubted, ["signer", "fail", WHY])).status).toBe("FAILED");

    const receipt = await proposed("checker", "/funds/ALONE/bookings", "booking", api.bookingDraft());
    expect(outcome(await api.approve("checker", receipt))).toBe("403 SAME_PERSON");
    ok(await api.approve("signer", receipt));
    expect(await account()).toMatchObject({ balance: "997100.00", held: "0.00" });
  });

  test("gives the bank a sealed PDF, and a spreadsheet in its own columns, once", async () => {
    const copy = (body: object) => api.post("maker", "/bank-copies", body);
    const unsent = await ready({ amount: "10.00" });
    expect(outcome(await copy({ instructionIds: [unsent.id] }))).toBe("409 NOT_DISPATCHED");
    const { rows } = await prepareBatch((await stage(world.cast).caller("maker")).actor, "dispatch", {});
    expect(rows).toMatchObject([{ id: unsent.id, obstacles: [] }]);
    const payee = { ...unsent.content.payee, name: "=1+1" };
    const both = [await api.play(unsent, ["maker", "dispatch", FAX]), await dispatched({ amount: "20.50", payee })];
    const instructionIds = both.map(({ id }) => id);
    expect(outcome(await copy({ instructionIds, withTable: true }))).toBe("422 NO_BANK_LAYOUT");

    const headings = ["序号", "付款账号", "收款人名称", "收款账号", "金额（元）", "付款日期", "加急"];
    const { columns } = ok(await api.post("manager-admin", "/bank-layouts/suggest", { headings }));
    columns[6].text = "否";
    const [bank] = ok(await api.get("maker", "/bank-copies")).banks;
    const draft = { id: randomUUID(), bankId: bank.id, workbook: "xls", dateStyle: "YYYYMMDD", columns };
    const short = await api.post("manager-admin", "/bank-layouts/preview", { ...draft, columns: columns.slice(0, 3) });
    expect(short.body.fields).toMatchObject([{ code: "LAYOUT_INCOMPLETE" }]);
    const layout = await proposed("manager-admin", "/bank-layouts", "layout", draft);
    const confirm = (admin: string) => signed(admin, `/bank-layouts/${draft.id}/confirm`, "layout.confirm", layout);
    expect(outcome(await copy({ instructionIds, withTable: true }))).toBe("422 NO_BANK_LAYOUT");
    expect(outcome(await confirm("manager-admin"))).toBe("403 SAME_PERSON");
    ok(await confirm("manager-admin2"));

    const { id } = ok(await copy({ instructionIds, withTable: true }));
    const book = read(ok(await api.get("maker", `/bank-copies/${id}/table`)));
    const [payer, to] = [unsent.content.payer.account, payee.account];
    expect(utils.sheet_to_json(book.Sheets.Sheet1!, { header: 1 })).toEqual([
      headings,
      ["1", payer, unsent.content.payee.name, to, 10, "20260303", "否"],
      ["2", payer, "=1+1", to, 20.5, "20260303", "否"],
    ]);
    const { text } = await readPdf(ok(await api.get("maker", `/bank-copies/${id}/pdf?lang=en`)));
    for (const words of ["30.50", both[1].number, "未加入的示例银行", "neithersignednorreviewed"])
      expect(text).toContain(words);
    expect(text).not.toContain("Arepeat");
    expect(ok(await api.get("outsider", "/bank-copies"))).toEqual({ banks: [], items: [] });
    expect(ok(await api.get("signer", "/inbox")).items).toContainEqual(
      expect.objectContaining({ href: "/instructions/to-bank" }),
    );

    expect(outcome(await copy({ instructionIds: [unsent.id] }))).toBe("409 ALREADY_COPIED");
    const again = ok(await copy({ instructionIds: [unsent.id], reason: "银行称未收到" }));
    expect((await readPdf(ok(await api.get("maker", `/bank-copies/${again.id}/pdf?lang=en`)))).text).toContain(
      "Arepeat",
    );
    expect(outcome(await api.get("maker", `/bank-copies/${id}/table`))).toBe("409 COPY_REPLACED");
    await api.play(both[0], ["maker", "note-acknowledgement", FAX]);
    expect(outcome(await copy({ instructionIds, withTable: true, reason: "再发" }))).toBe("409 BANK_ACKNOWLEDGED_IT");
    for (const { id } of both)
      await api.play(
        ok(await api.get("maker", `/instructions/${id}`)),
        ["checker", "fail", WHY],
        ["signer", "fail", WHY],
      );
    expect(outcome(await api.get("maker", `/bank-copies/${again.id}/pdf`))).toBe("409 COPY_HAS_OUTCOME");
  });

  test("tells its own people of a statement's open line and of a proposed bounce", async () => {
    const hrefs = async (username: string) => ok(await api.get(username, "/inbox")).items.map(({ href }: Json) => href);
    const file = "交易日期,借方发生额,贷方发生额,流水号,摘要\n2026-03-03,3.00,,SX-1,手续费\n";
    const statement = ok(await api.post("maker", "/funds/ALONE/statements?filename=b.csv&currency=CNY", file));
    const doubted = await api.play(executed, ["maker", "bounce", WHY]);
    expect(await hrefs("checker")).toEqual(
      expect.arrayContaining([expect.stringContaining("/cash/ALONE/statements"), `/instructions/${executed.id}`]),
    );
    expect(await hrefs("maker")).not.toContain(`/instructions/${executed.id}`);
    const desk = (number: string) => `账号：${number}\n${file.replace("SX-1", "SX-2")}`;
    const [own, joined] = [await account(), ok(await api.get("maker", "/funds/DEMO01/accounts")).items[0]];
    const preview = await api.post("maker", "/imports/preview?kind=statements&filename=c.csv", desk(own.number));
    expect(ok(preview).accounts).toMatchObject([{ fundCode: "ALONE" }]);
    expect(ok(await api.post("maker", "/day-end/statements?filename=c.csv", desk(joined.number))).results).toEqual([]);
    executed = await api.play(doubted, ["checker", "dismiss", WHY]);
    ok(await api.post("checker", `/statements/${statement.id}/withdraw`, WHY));
  });

  test("is judged late by when it went to the bank, which may be ahead of its day", async () => {
    const [today, tomorrow] = [await ready(), await dispatched({ payDate: "2026-03-04" })];
    expect(outcome(await api.act("maker", tomorrow, "report-paid", { bankReference: "B" }))).toBe("422 NOT_YET_DUE");
    world.clock.set(toIso(new Date(Date.parse(today.deadline) - 600_000)));
    expect(ok(await api.get("checker", "/inbox")).items).toContainEqual(
      expect.objectContaining({ href: `/instructions/${today.id}` }),
    );
    world.clock.set(toIso(new Date(Date.parse(today.deadline) + 60_000)));
    const { manager, custodian } = ok(await api.get("maker", "/dashboard?fund=ALONE&days=1"));
    expect([manager.overdue.count, custodian.handled.count, custodian.overdue.count]).toEqual([1, 0, 0]);
    expect((await api.act("maker", today, "dispatch", FAX)).body.warnings).toMatchObject([{ code: "LATE" }]);
    const late = await api.play(today, ["maker", "dispatch", { ...FAX, acknowledge: ["LATE"], reason: "已电话沟通" }]);
    expect([today.late, late.late]).toEqual([false, true]);
    await paid(late, "HV-4");
    world.clock.set("2026-03-04T09:30:00+08:00");
    expect((await paid(tomorrow, "HV-5")).valueDate).toBe("2026-03-04");
  });

  test("gains no power in a fund whose custodian has joined", async () => {
    const received = await api.sent();
    expect(outcome(await api.act("maker", received, "dispatch", FAX))).toBe("403 ROLE_REQUIRED");
    const paying = await api.play(received, ["clerk", "review"], ["approver", "release"]);
    for (const action of ["report-paid", "confirm", "fail", "note-acknowledgement"])
      expect(outcome(await api.act("signer", paying, action, WHY)), action).toBe("403 ROLE_REQUIRED");
    expect(outcome(await api.preview({}, "maker"))).toBe("403 ROLE_REQUIRED");
    expect(outcome(await api.approve("signer", (await api.pending()) as Json))).toBe("404 NOT_FOUND");
    const file = "交易日期,借方发生额,贷方发生额,余额,流水号,摘要\n2026-03-03,1.00,,2.00,X,付款\n";
    expect(outcome(await api.post("maker", "/funds/DEMO01/statements?filename=a.csv&currency=CNY", file))).toBe(
      "403 ROLE_REQUIRED",
    );
    const makeOneSided = world.db.fund.update({ where: { code: "DEMO01" }, data: { absentSide: "custodian" } });
    await expect(makeOneSided).rejects.toThrow();
  });

  test("has evidence that verifies, and says that it is one-sided", async () => {
    expect(await isSound("ALONE", "manager-admin")).toContain("the custodian, 未加入的示例银行, had not joined");
    const words = await evidence.words(await evidence.ofInstruction(executed, "maker"));
    expect(words).toContain("Signed → Signed, to be sent");
    for (const pdf of ["pdf", "receipt"])
      expect((await readPdf(ok(await api.get("maker", `/instructions/${executed.id}/${pdf}`)))).text).toMatch(
        /one-sided|单方记录/,
      );
    expect(`${ok(await api.get("maker", "/exports/instructions?fund=ALONE&format=csv"))}`).toMatch(
      /One-sided|单方记录/,
    );
  });

  test("hands the fund and its history to the bank once nothing is under way", async () => {
    const draft = () => ({ id: randomUUID(), organisationId: firmOf("clerk") });
    const confirm = (content: Json, username = "custodian-admin") =>
      signed(username, `/joinings/${content.id}/confirm`, "join.confirm", content);
    const stale = await proposed("manager-admin", "/funds/ALONE/joinings", "join", draft());
    expect(ok(await api.get("custodian-admin", "/inbox")).items).toContainEqual(
      expect.objectContaining({ key: `join:${stale.id}` }),
    );
    expect(ok(await api.get("other-custodian-admin", "/joinings")).items).toEqual([]);
    expect(outcome(await confirm(stale, "manager-admin2"))).toBe("403 ROLE_REQUIRED");
    const underWay = await dispatched();
    expect(outcome(await confirm(stale))).toBe("409 JOIN_AWAITS_INSTRUCTIONS");
    await paid(underWay, "HV-6");
    expect(outcome(await confirm(stale))).toBe("409 JOIN_OUTDATED");
    ok(await api.post("manager-admin", `/joinings/${stale.id}/withdraw`));
    ok(await confirm(await proposed("manager-admin", "/funds/ALONE/joinings", "join", draft())));

    expect(ok(await api.get("clerk", `/instructions/${executed.id}`))).toMatchObject({ absentSide: "custodian" });
    expect(outcome(await api.act("maker", executed, "bounce", WHY))).toBe("403 ROLE_REQUIRED");
    const earlier = await readPdf(ok(await api.get("clerk", "/prints/account-statements?fund=ALONE&lang=en")));
    expect(earlier.text).toContain("one-sided");
    const next = await ready();
    expect([next.absentSide, outcome(await api.act("maker", next, "dispatch", FAX))]).toEqual([
      null,
      "403 ROLE_REQUIRED",
    ]);
    const released = await api.play(next, ["clerk", "review"], ["approver", "release"]);
    expect(await isSound("ALONE", "custodian-admin")).toContain("From then on the record is both sides’");
    for (const instruction of [executed, released])
      expect(await evidence.verdict(await evidence.ofInstruction(instruction, "clerk"))).toBe("verified");
  });
});

describe("a custodian whose manager has not joined", () => {
  const papers = paperDesk(world, api);
  const people = Object.entries(STEPS).map(([name, step]) => ({ personId: randomUUID(), name, ...powers(step) }));
  const upload = async (image: string, kind = "image") =>
    ok(await api.post("custodian-admin", `/files?kind=${kind}&filename=a.png`, await demoImage(image)));
  beforeAll(() => world.clock.set("2026-03-05T09:00:00+08:00"));

  test("keeps its paper notice and pays its faxes, with no account at the manager", async () => {
    ok(await (await proposeFund("custodian", "FAXED", "未加入的示例基金公司"))("custodian-admin2"));
    await expect(proposeNotice("custodian-admin", "FAXED", { people })).rejects.toThrow(/"field":"scan"/);
    const { name, sha256 } = await upload("company-seal");
    const notice = { people, reservedSeals: [{ name, sha256 }], scan: await upload("notice-scan", "scan") };
    const confirmNotice = await proposeNotice("custodian-admin", "FAXED", {
      ...notice,
      number: (await world.db.notice.findFirstOrThrow({ where: { managerId: firmOf("maker") } })).number,
      channels: { faxes: ["010-55550199"], phones: ["010-55550100"], mailboxes: [] },
    });
    expect(outcome(await confirmNotice("custodian-admin"))).toBe("403 SAME_PERSON");
    ok(await confirmNotice("approver"));

    world.clock.set("2026-03-05T09:30:00+08:00");
    const signatories = people.map(({ personId, steps: [step] }) => ({ step, personId }));
    const at = "2026-03-05T09:20:00+08:00";
    const paper = await papers.entered({ fundCode: "FAXED", signatories, outage: undefined, arrivedAt: at });
    const call = { with: "示例经办", phone: "010-55550100", at, recording: "REC-2" };
    ok(await api.post("clerk", `/papers/${paper.id}/calls`, call));
    ok(await papers.compare(paper, 0));
    const paying = await api.play(await papers.instruction(paper), ["clerk", "review"], ["approver", "release"]);
    expect(paying).toMatchObject({ status: "PAYING", absentSide: "manager" });
    expect(await isSound("FAXED", "custodian-admin")).toContain("the manager, 未加入的示例基金公司, had not joined");
  });

  test("enters the manager's report itself, and a second person signs the opinion", async () => {
    const players = stage(world.cast);
    const values = { thing: "monthly", date: "2026-02-28", file: await uploadNote(api, "approver", "月报") };
    const report = await proposeMatter(players, "custodian-admin", "FAXED", { kind: "report", values });
    expect(report).toMatchObject({ side: "manager", absentSide: "manager" });
    await decideMatter(players, "approver", report);
    const { text } = await readPdf(ok(await api.get("clerk", `/matters/${report.id}/opinion`)));
    expect(text).toContain("单方记录");
  });

  test("is itself reminded of the reply to its letter", async () => {
    const { id } = ok(await letterDesk(world, api).send("approver", { fundCode: "FAXED" }));
    const letter = ok(await api.get("clerk", `/letters/${id}`));
    expect(letter.recipientAbsent).toBe(true);
    world.clock.set(`${letter.replyBy}T09:00:00+08:00`);
    expect(ok(await api.get("clerk", "/inbox")).items).toContainEqual(
      expect.objectContaining({ href: `/letters/${letter.id}` }),
    );
  });

  test("hands the fund, its faxes, lists and letters to the manager, whose own notice has the same number", async () => {
    const list = {
      id: randomUUID(),
      kind: "COUNTERPARTY" as const,
      fundCode: "FAXED",
      add: [{ name: "示例对手方", settlementMethod: "DVP" }],
    };
    const change = changeContentOf(changeDraftSchema.parse(list), world.runtime.installationId);
    ok(await signed("clerk", "/list-changes", "list.propose", change, list));
    ok(await signed("approver", `/list-changes/${list.id}/confirm`, "list.confirm", change));

    const preview = (organisationName: string) =>
      api.post("custodian-admin", "/joinings/preview", { organisationName, fundCodes: ["FAXED", "DEMO01"] });
    expect(outcome(await preview("没有这家公司"))).toBe("422 PARTY_UNKNOWN");
    const [{ content }, both] = ok(await preview("示例基金管理有限公司")).results;
    expect(both.code).toBe("BOTH_HAVE_JOINED");
    const { sha256 } = await upload("company-seal");
    const draft = { id: content.id, organisationId: content.organisation.id };
    ok(await signed("custodian-admin", "/funds/FAXED/joinings", "join.propose", content, draft));
    expect((await api.get("other-manager-admin", `/files/${sha256}`)).status).toBe(404);
    ok(await signed("manager-admin", `/joinings/${content.id}/confirm`, "join.confirm", content));

    expect(ok(await api.get("maker", "/instructions?fund=FAXED")).items).toHaveLength(1);
    const entries = await listEntries((await stage(world.cast).caller("maker")).actor, {
      kind: "COUNTERPARTY",
      fund: "FAXED",
    });
    expect(entries.items).toHaveLength(1);
    const letters = ok(await api.get("maker", "/letters?fund=FAXED")).items;
    expect(letters).toMatchObject([{ recipientAbsent: false, actions: ["reply"] }]);
    const data = { recipientId: firmOf("outsider") };
    await expect(world.db.letter.update({ where: { id: letters[0].id }, data })).rejects.toThrow();
    expect(await isSound("FAXED", "manager-admin")).toContain("From then on the record is both sides’");
  });

  test("cannot write a notice for a manager that has joined", async () => {
    await expect(proposeNotice("custodian-admin", "DEMO01", { people })).rejects.toThrow("ROLE_REQUIRED");
  });
});
