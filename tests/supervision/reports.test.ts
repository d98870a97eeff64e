import { createHash, randomUUID } from "node:crypto";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { withPresetDuties } from "@/lib/domain/agreements/terms/offer-duties";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { agreeMatter, decideMatter, proposeMatter } from "@/prisma/demo/matters";
import { stage } from "@/prisma/demo/stage";
import { proposeChange } from "@/prisma/demo/terms";
import { screenHeaders } from "../access/screen";
import { auditor } from "../audit/evidence/support";
import { proposalClient } from "../platform/proposals/support";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { readPdf } from "../support/read-pdf";

const world = useDatabase();
const api = apiClient(world);
const players = stage(world.cast);
const proposals = proposalClient(world);
const Q1 = { thing: "quarterly", date: "2026-03-31" };

async function upload(name: string, username = "maker", bytes = randomUUID()) {
  const { sha256 } = ok(await api.post(username, `/files?filename=${name}`, Buffer.from(bytes)));
  return { name, sha256 };
}

const deliver = async (code: string, values: object, kind = "report") =>
  proposeMatter(players, "maker", code, { kind, values: { file: await upload("报告.pdf"), ...values } });

async function refusalOf(values: object, { kind = "report", code = "DEMO01", by = "maker" } = {}) {
  const item = { id: randomUUID(), code, kind, values: { file: await upload("报告.pdf", by), ...values } };
  const [result] = ok(await api.post(by, "/matters/preview", { items: [item] })).results;
  return result.code === "INVALID" ? `${result.fields[0].field} ${result.fields[0].code}` : result.code;
}

const due = async (query: string, username = "maker"): Promise<Json[]> =>
  ok(await api.get(username, `/reports?${query}`)).items;
const inbox = async (username: string, start: string): Promise<Json[]> =>
  ok(await api.get(username, "/inbox")).items.filter(({ key }: Json) => key.startsWith(start));

async function changeTerms(code: string, change: Parameters<typeof proposeChange>[4]) {
  const content = await proposeChange(players, "manager-admin", code, "补充协议", change);
  const body = await players.signed("custodian-admin", "terms.confirm", content, {});
  ok(await api.post("custodian-admin", `/funds/${code}/terms/changes/${content.id}/confirm`, body));
}

test.each([
  ["abc-fof", "monthly", "2026-03-31", "2026-04-08"],
  ["cmb-fof", "monthly", "2026-03-31", "2026-04-08"],
  ["icbc-hybrid", "quarterly", "2026-03-31", "2026-04-22"],
  ["boc-hybrid", "interim", "2026-06-30", "2026-08-31"],
  ["cmb-qdii", "annual", "2025-12-31", "2026-03-31"],
  ["abc-fof", "quarterly", "2026-04-30", "NOT_A_PERIOD_END"],
  ["abc-fof", "interim", "2025-12-31", "NOT_A_PERIOD_END"],
  ["abc-fof", "quarterly", "2098-03-31", "CALENDAR_YEAR_UNKNOWN"],
])("%s's %s report of %s gives %s", async (preset, kind, periodEnd, expected) => {
  const { body } = await api.post("auditor", "/reports/deadlines", { preset, kind, periodEnd });
  expect(body.dueBy ?? body.code).toBe(expected);
});

describe("a quarter's reports", () => {
  let signed: Json;

  test("fall due only in funds whose terms had them when it ended, and not in a young one", async () => {
    await changeTerms("DEMO04", ({ duties: _duties, ...released }) => released);
    await changeTerms("DEMO03", (terms) => ({
      ...terms,
      supervision: { ...terms.supervision!, effectiveDate: "2026-02-20" },
    }));
    expect(await due("thing=quarterly")).toEqual([]);
    world.clock.set("2026-04-01T09:00:00+08:00");
    await changeTerms("DEMO04", (terms) => withPresetDuties(terms)!);
    const states = (await due("thing=quarterly&date=2026-03-31")).map(({ fundCode, state, deliverBy }) => [
      fundCode,
      state,
      deliverBy,
    ]);
    expect(states).toEqual([
      ["DEMO02", "due", "2026-04-10"],
      ["DEMO05", "due", "2026-04-15"],
      ["DEMO01", "due", "2026-04-22"],
      ["DEMO03", "exempt", "2026-04-22"],
    ]);
    expect(await inbox("maker", "due:quarterly")).toHaveLength(3);
    expect(await inbox("approver", "due:quarterly")).toEqual([]);
    expect(ok(await api.get("maker", "/duties?date=2026-04-10&kind=report")).items).toMatchObject([
      { fundCode: "DEMO02", task: "Deliver: Quarterly report of 2026-03-31" },
    ]);
  });

  test("are refused for a wrong period, a wrong file or the wrong side, with the cause", async () => {
    expect(await refusalOf({ ...Q1, date: "2026-03-30" })).toBe("NOT_A_PERIOD_END");
    expect(await refusalOf({ ...Q1, date: "2026-06-30" })).toBe("PERIOD_TO_COME");
    expect(await refusalOf({ ...Q1, date: "2025-12-31" }, { code: "DEMO03" })).toBe("PERIOD_BEFORE_FUND");
    expect(await refusalOf({ ...Q1, file: await upload("2025年第4季度报告.pdf") })).toBe("FILE_OF_OTHER_PERIOD");
    expect(await refusalOf({ ...Q1, file: await upload("报告.pdf", "clerk") })).toBe("values NOT_A_FILE");
    expect(await refusalOf({ ...Q1, thing: "register" })).toBe("values.thing NOT_ONE_OF");
    expect(await refusalOf({ ...Q1, thing: "contract" }, { kind: "document" })).toBe("values.subject REQUIRED");
    expect(await refusalOf(Q1, { by: "clerk" })).toBe("ROLE_REQUIRED");
    expect(await refusalOf(Q1, { by: "outsider" })).toBe("NOT_FOUND");
    const { body } = await api.post("maker", "/files?filename=报告.pdf", Buffer.alloc(20 * 2 ** 20 + 1));
    expect(body.detail).toContain("20 MB");
  });

  test("go back with remarks, come again, and get an opinion that names the file's hash", async () => {
    const first = await deliver("DEMO02", Q1);
    expect(await refusalOf(Q1, { code: "DEMO02" })).toBe("MATTER_PENDING");
    expect(await refusalOf(first.values)).toBe("FILE_DELIVERED_ELSEWHERE");
    expect(await inbox("approver", `matter:${first.id}`)).toMatchObject([{ dueAt: "2026-04-13T23:59:00+08:00" }]);
    await expect(decideMatter(players, "clerk", first)).rejects.toThrow("ROLE_REQUIRED");
    await decideMatter(players, "approver", first, "decline", { reason: "第 5 页的比例有误" });
    expect(outcome(await api.get("maker", `/matters/${first.id}/opinion`))).toBe("409 NO_OPINION");
    expect((await inbox("maker", `declined:${first.id}`))[0].message).toContain("第 5 页的比例有误");

    world.clock.set("2026-04-13T09:00:00+08:00");
    expect(await due("fund=DEMO02&thing=quarterly")).toMatchObject([{ state: "returned", overdue: true }]);
    signed = await deliver("DEMO02", { ...Q1, file: await upload("一季报.pdf", "maker", "第二版") });
    await decideMatter(players, "approver", signed, "confirm", { remarks: "核对无误" });
    expect(await due("fund=DEMO02&thing=quarterly&state=all")).toMatchObject([
      { state: "done", versions: 2, overdue: false },
    ]);
    const { matters } = ok(await api.get("maker", `/matters/${first.id}`));
    expect(matters).toMatchObject([{ status: "declined" }, { status: "confirmed", remarks: "核对无误" }]);
    const { text } = await readPdf(ok(await api.get("maker", `/matters/${signed.id}/opinion`)));
    for (const words of [createHash("sha256").update("第二版").digest("hex"), "核对无误", "第2版"])
      expect(text).toContain(words);
  });

  test("are corrected only with a note, and the first opinion then says so", async () => {
    expect(await refusalOf(signed.values, { code: "DEMO02" })).toBe("ALREADY_DELIVERED");
    expect(await refusalOf(Q1, { code: "DEMO02" })).toBe("CORRECTION_NEEDS_NOTE");
    await decideMatter(players, "approver", await deliver("DEMO02", { ...Q1, note: "更正 100% 一处" }));
    expect((await readPdf(ok(await api.get("maker", `/matters/${signed.id}/opinion`)))).text).toContain("已确认更正版");
  });

  test("are delivered and signed together, under one work item", async () => {
    const drafts = await Promise.all(
      ["DEMO01", "DEMO05"].map(async (code) => ({
        id: randomUUID(),
        kind: "report",
        values: { ...Q1, file: await upload(`${code}.pdf`) },
        code,
      })),
    );
    const { results } = ok(await api.post("maker", "/matters/preview", { items: drafts }));
    const items = await Promise.all(
      drafts.map(async ({ code, ...draft }, at) => ({
        code,
        ...(await players.signed("maker", "matter.propose", results[at].content, draft)),
      })),
    );
    for (const status of ["pending", 409])
      expect(ok(await api.post("maker", "/matters/batch", { items })).results).toMatchObject([{ status }, { status }]);
    expect(await inbox("approver", "matter:")).toHaveLength(1);
    expect(await proposals.confirm("approver", await proposals.pendingFor("approver"))).toEqual([
      "confirmed",
      "confirmed",
    ]);
    expect(await inbox("maker", "due:quarterly")).toEqual([]);
    const { text } = await readPdf(ok(await api.get("clerk", "/prints/opinions?thing=quarterly&date=2026-03-31")));
    for (const { values } of drafts) expect(text).toContain(values.file.sha256);
    expect(text).not.toContain(signed.values.file.sha256);
  });

  test("are found in the archive, with how long they must be kept", async () => {
    const values = { thing: "contract", date: "2026-04-10", subject: "存款协议", file: await upload("Deposit.pdf") };
    await agreeMatter(players, ["maker", "clerk"], "DEMO02", { kind: "document", values });
    const found = async (q: string, username = "clerk") =>
      ok(await api.get(username, `/archive?${new URLSearchParams({ q })}`)).items;
    expect(await found("成长 季度报告")).toMatchObject([
      { fundCode: "DEMO02", isReplaced: false, keepUntil: "2046-04-13" },
      { matterId: signed.id, isReplaced: true },
    ]);
    expect(await found("deposit")).toMatchObject([{ subject: "存款协议", years: 20, keepUntil: null }]);
    expect([(await found("%")).length, (await found("", "outsider")).length]).toEqual([1, 0]);
  });
});

describe("a holder register", () => {
  const atScreen = async (username: string, method: string, path: string, body = {}) =>
    api.call(null, method, path, body, await screenHeaders(world, username));
  const name = (admin: string, ...usernames: string[]) =>
    atScreen(admin, "PUT", "/register-readers", { personIds: usernames.map((one) => world.cast.accounts[one]!.id) });
  let register: Json;

  test("falls due when it is called for, from the day of asking", async () => {
    const values = { date: "2026-03-20", reason: "持有人大会" };
    await proposeMatter(players, "clerk", "DEMO01", { kind: "register-request", values });
    expect(await due("thing=registerOfDay")).toMatchObject([
      { date: "2026-03-20", deliverBy: "2026-04-27", awaits: "manager" },
    ]);
    const file = await upload("名册.csv", "maker", "持有人甲,1000.00");
    register = await deliver("DEMO01", { thing: "registerOfDay", date: values.date, file }, "register");
    expect(await due("thing=registerOfDay")).toMatchObject([{ state: "in-review", awaits: "custodian" }]);
  });

  test("opens only for named people, and each opening is logged", async () => {
    const open = (username: string) => atScreen(username, "POST", `/registers/${register.id}/open`);
    expect(outcome(await open("clerk"))).toBe("403 NOT_A_REGISTER_READER");
    expect(outcome(await name("custodian-admin", "custodian-admin"))).toBe("422 READER_IS_SELF");
    expect(outcome(await name("custodian-admin", "maker"))).toBe("422 READER_UNKNOWN");
    ok(await name("custodian-admin", "clerk"));
    expect([`${ok(await open("clerk"))}`, `${ok(await open("clerk"))}`]).toEqual(Array(2).fill("持有人甲,1000.00"));
    expect(outcome(await open("approver"))).toBe("403 NOT_A_REGISTER_READER");
    ok(await name("custodian-admin2"));
    expect(outcome(await open("clerk"))).toBe("403 NOT_A_REGISTER_READER");
    expect(await world.db.logEntry.count({ where: { kind: "register.open", logId: world.cast.funds.DEMO01 } })).toBe(2);
  });

  test("has no other way out: not by its hash, on another record, or in an auditor's package", async () => {
    const { file } = register.values;
    for (const username of ["maker", "clerk", "auditor"])
      expect((await api.get(username, `/files/${file.sha256}`)).status).toBe(404);
    expect(outcome(await api.post("maker", "/instructions", api.input({ attachments: [file] })))).toBe("422 INVALID");
    const attachment = await upload("单据.txt");
    const instruction = await api.draft({ attachments: [attachment] });
    const hiding = { thing: "registerOfDay", date: "2026-03-23", file: attachment };
    expect(await refusalOf(hiding, { kind: "register" })).toBe("values NOT_A_FILE");
    const packed = unzipSync(ok(await api.get("maker", `/exports/package?q=${instruction.number}`)));
    expect(Object.keys(packed)).toContain(`${instruction.number}/单据.txt`);
    const evidence = await auditor(api).ofFund("DEMO01", "auditor");
    expect(Buffer.concat(Object.values(packed)) + JSON.stringify(evidence)).not.toContain("持有人甲");
    expect(await auditor(api).verdict(await auditor(api).ofFund("DEMO01", "manager-admin"))).toBe("verified");
  });
});

test("a stolen key stops what it delivered, and an altered row raises an alarm", async () => {
  const report = await deliver("DEMO01", { thing: "monthly", date: "2026-03-31" });
  await proposals.reportKeyOf("maker");
  await expect(decideMatter(players, "approver", report)).rejects.toThrow("PROPOSAL_KEY_REVOKED");
  expect(await checkIntegrity()).toEqual([]);
  await world.db.matter.update({ where: { id: report.id }, data: { status: "confirmed" } });
  expect(await checkIntegrity([world.cast.funds.DEMO01])).toMatchObject([{ kind: "matterDiffers" }]);
});
