import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { changeContentOf, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import { notifiedAccount } from "@/lib/server/agreements/lists/notified-account";
import { changeList, NOTIFIED_ACCOUNTS, notifyAccounts, proposeSample, type SampleChange } from "@/prisma/demo/lists";
import { DEMO_FUND_CODES } from "@/prisma/demo/parts";
import { PAYEES } from "@/prisma/demo/payees";
import { stage } from "@/prisma/demo/stage";
import { apiClient, type Json, ok, outcome, PAYEE } from "../../support/api";
import { useDatabase } from "../../support/database";

const world = useDatabase();
const api = apiClient(world);
const players = stage(world.cast);
const agree = (sample: SampleChange) => changeList(players, sample);
const morningOf = (date: string) => world.clock.set(`${date}T09:30:00+08:00`);
const inEachFund = async <T>(work: (fundCode: string) => Promise<T>) => {
  const results: T[] = [];
  for (const fundCode of DEMO_FUND_CODES) results.push(await work(fundCode));
  return results;
};

async function propose(sample: object, username = "maker") {
  const draft = { id: randomUUID(), ...sample };
  const parsed = changeDraftSchema.safeParse(draft).data;
  const content = parsed ? changeContentOf(parsed, world.runtime.installationId) : {};
  return api.post(username, "/list-changes", await players.signed(username, "list.propose", content, draft));
}

const confirm = async (username: string, content: { id: string }) =>
  api.post(
    username,
    `/list-changes/${content.id}/confirm`,
    await players.signed(username, "list.confirm", content, {}),
  );

const entries = async (query: string, username = "maker") =>
  ok(await api.get(username, `/list-entries?${query}`)).items;

/** What one check says of an instruction as it is typed: "warning RELATED_PARTY", or "" where it does not apply. */
async function verdict(check: string, changes: object) {
  const { checks } = ok(await api.post("maker", "/instructions/preview", api.input(changes)));
  expect(checks).not.toEqual([]);
  return checks.flatMap((result: Json) => (result.check === check ? `${result.outcome} ${result.code}` : [])).join();
}

const interbank = (fundCode: string, trade: object = {}) => ({
  fundCode,
  type: "INTERBANK",
  trade: { tradeDate: "2026-03-03", tradeNumber: "CBT0001", settlementMethod: "DVP", ...trade },
});

describe("the payee book", () => {
  const known = { ...PAYEES.lawFirm, name: "示例（北京）Law 事务所" };
  const moved = { ...known, account: "338956099999" };

  test("an entry counts only once a second person has signed it, and the custodian never sees the book", async () => {
    const content = changeContentOf(
      changeDraftSchema.parse({ id: randomUUID(), kind: "PAYEE", add: [known] }),
      world.runtime.installationId,
    );
    ok(await propose({ id: content.id, kind: "PAYEE", add: [known] }, "all-steps"));
    expect(ok(await api.get("maker", "/funds/DEMO01/payees")).book).toEqual([]);
    expect(outcome(await confirm("all-steps", content))).toBe("403 SAME_PERSON");
    expect(outcome(await confirm("approver", content))).toBe("404 NOT_FOUND");
    const tampered = { ...content, add: [moved] };
    expect(outcome(await confirm("checker", tampered))).toBe("403 BAD_SIGNATURE");
    ok(await confirm("checker", content));
    expect(outcome(await confirm("signer", content))).toBe("409 LIST_CHANGE_DECIDED");
    expect(ok(await api.get("maker", "/funds/DEMO04/payees")).book).toEqual([known]);
    for (const username of ["clerk", "auditor", "outsider"]) expect(await entries("kind=PAYEE", username)).toEqual([]);
    expect(await entries("q=3389560")).toHaveLength(1);
    expect(await entries("q=%25")).toEqual([]);
  });

  test("a known name with a new account is a warning, however the name is spaced or cased", async () => {
    expect(await verdict("payeeBook", { payee: known })).toBe("pass PAYEE_IN_BOOK");
    expect(await verdict("payeeBook", { payee: PAYEE })).toBe("");
    const retyped = { ...moved, name: "示例 (北京)\u200bＬＡＷ事务所" };
    expect(await verdict("payeeBook", { payee: retyped })).toBe("warning PAYEE_NEW_ACCOUNT");
    const checked = await api.play(await api.draft({ payee: moved }), ["maker", "submit"], ["checker", "check"]);
    expect(outcome(await api.act("signer", checked, "sign"))).toBe("422 WARNINGS_UNACKNOWLEDGED");
  });

  test("a waiver frees type OTHER alone, in its own fund", async () => {
    await agree({ kind: "WAIVER", fundCode: "DEMO02", add: [{ name: "OPEN_PAYEE" }] });
    expect(await verdict("payeeBook", { fundCode: "DEMO02", payee: moved })).toBe("");
    expect(await verdict("payeeBook", { fundCode: "DEMO02", type: "EXPENSE", payee: moved })).toMatch(/^warning/);
    expect(await verdict("payeeBook", { fundCode: "DEMO01", payee: moved })).toMatch(/^warning/);
  });

  test("a removed account is no longer offered, and paying it is a warning", async () => {
    const [{ id }] = await entries("kind=PAYEE");
    await agree({ kind: "PAYEE", remove: [id] });
    expect(ok(await api.get("maker", "/funds/DEMO01/payees")).book).toEqual([]);
    expect(await verdict("payeeBook", { payee: known })).toBe("warning PAYEE_NEW_ACCOUNT");
    expect(outcome(await propose({ kind: "PAYEE", remove: [id] }))).toBe("422 NOT_ON_LIST");
    await expect(world.db.listEntry.update({ where: { id }, data: { until: null, endedBy: null } })).rejects.toThrow();
    await expect(world.db.listEntry.delete({ where: { id } })).rejects.toThrow();
  });
});

describe("a fund's lists", () => {
  const parties = { kind: "RELATED_PARTY" as const, fundCode: "DEMO01", add: [{ name: "示例控股集团" }] };

  test("a bad change is refused by its field", async () => {
    const fieldOf = async (sample: object) =>
      (await propose(sample)).body.fields.map((f: Json) => `${f.field} ${f.code}`);
    expect(await fieldOf({ ...parties, add: [] })).toEqual(["add REQUIRED"]);
    expect(await fieldOf({ ...parties, add: [{ name: "甲" }, { name: "甲" }] })).toEqual(["add.1.name ALREADY_LISTED"]);
    expect(await fieldOf({ ...parties, effectiveDate: "2026-03-02" })).toEqual(["effectiveDate LIST_DATE_PASSED"]);
    expect(await fieldOf({ kind: "PAYEE", add: [{ ...PAYEE, bankCode: "" }] })).toEqual(["add.0.bankCode REQUIRED"]);
    expect(outcome(await propose(parties, "outsider"))).toBe("404 NOT_FOUND");
  });

  test("only the custodian confirms, and of two equal proposals only the first", async () => {
    const [first, second] = [await proposeSample(players, parties), await proposeSample(players, parties)];
    const deal = { type: "FUND_PURCHASE", payee: { ...PAYEE, name: "示例控股集团" } };
    expect(await verdict("relatedParty", deal)).toBe("");
    expect(outcome(await confirm("signer", first))).toBe("403 ROLE_REQUIRED");
    ok(await confirm("approver", first));
    expect(outcome(await confirm("approver", second))).toBe("422 ALREADY_LISTED");
    expect(outcome(await api.post("checker", `/list-changes/${second.id}/withdraw`))).toBe("403 LIST_CHANGE_NOT_YOURS");
    ok(await api.post("approver", `/list-changes/${second.id}/decline`, { reason: "重复" }));
    expect(await verdict("relatedParty", deal)).toBe("warning RELATED_PARTY");
    expect(await verdict("relatedParty", { ...deal, type: "CUSTODY_FEE" })).toBe("");
    const { items } = ok(await api.get("auditor", "/list-changes?fund=DEMO01"));
    expect(items.map(({ status }: Json) => status).sort()).toEqual(["confirmed", "declined"]);
    const logged = await world.db.logEntry.findMany({ where: { subjectId: first.id }, orderBy: { seq: "asc" } });
    expect(logged.map(({ kind, audience }) => `${kind} ${audience}`)).toEqual([
      "list.propose both",
      "list.confirm both",
    ]);
  });

  test("a deposit may go to a listed bank's branch", async () => {
    const deposit = (bankName: string) => verdict("depositBank", { type: "DEPOSIT", payee: { ...PAYEE, bankName } });
    expect(await deposit("示例第三银行")).toBe("");
    await agree({ kind: "DEPOSIT_BANK", fundCode: "DEMO01", add: [{ name: "示例第二银行" }] });
    expect(await deposit("示例第二银行上海分行")).toBe("pass DEPOSIT_BANK_LISTED");
    expect(await deposit("示例第三银行")).toBe("warning DEPOSIT_BANK_UNLISTED");
  });

  test("a long list is paged without loss", async () => {
    const add = Array.from({ length: 70 }, (_, index) => ({ name: `示例关联方${index}` }));
    await agree({ ...parties, fundCode: "DEMO04", add });
    const first = ok(await api.get("clerk", "/list-entries?kind=RELATED_PARTY&fund=DEMO04"));
    const rest = await entries(`kind=RELATED_PARTY&fund=DEMO04&cursor=${first.nextCursor}`, "clerk");
    expect([...first.items, ...rest].map(({ item }) => item.name).sort()).toEqual(add.map(({ name }) => name).sort());
  });
});

describe("where the presets differ", () => {
  const NOW = "2026-03-03T09:30:00+08:00";

  test("only cmb-fof lets the trade ticket be waived", async () => {
    expect(await verdict("elements", { type: "INTERBANK" })).toBe("failure TRADE_DETAILS_MISSING");
    const waivers = await inEachFund(async (fundCode) =>
      outcome(await propose({ kind: "WAIVER", fundCode, add: [{ name: "TICKET" }] })),
    );
    const [refused, missing] = ["422 TICKET_NOT_WAIVABLE", "failure ATTACHMENT_MISSING"];
    expect(waivers).toEqual([refused, refused, "201", refused, refused]);
    expect(await verdict("elements", interbank("DEMO03"))).toBe(missing);
    ok(
      await confirm(
        "approver",
        ok(await api.get("approver", "/list-changes?fund=DEMO03&status=pending")).items[0].content,
      ),
    );
    const verdicts = await inEachFund((fundCode) => verdict("elements", interbank(fundCode)));
    expect(verdicts).toEqual([missing, missing, "pass ELEMENTS_COMPLETE", missing, missing]);
    const hinted = async (fundCode: string) =>
      ok(await api.post("maker", "/instructions/preview", { fundCode })).attachmentRequired.includes("INTERBANK");
    expect(await inEachFund(hinted)).toEqual([true, true, false, true, true]);
  });

  test("only under cmb-fof does a list wait a working day, with the whole market open meanwhile", async () => {
    const add = [{ name: PAYEE.name, settlementMethod: "DVP" as const }];
    const dates = await inEachFund(
      async (fundCode) => (await agree({ kind: "COUNTERPARTY", fundCode, add })).effectiveAt,
    );
    expect(dates).toEqual([NOW, NOW, "2026-03-04T00:00:00+08:00", NOW, NOW]);
    const stranger = { counterparty: "示例村镇银行" };
    expect(await verdict("counterparty", interbank("DEMO03", stranger))).toBe("pass OPEN_MARKET");
    expect(await verdict("counterparty", interbank("DEMO01", stranger))).toBe("warning COUNTERPARTY_UNLISTED");
    expect(await verdict("counterparty", interbank("DEMO01"))).toBe("pass COUNTERPARTY_LISTED");
    expect(await verdict("counterparty", interbank("DEMO01", { settlementMethod: "DAP" }))).toBe(
      "warning SETTLEMENT_METHOD_UNLISTED",
    );
    expect(await verdict("counterparty", interbank("DEMO01", { tradeDate: "2026-03-04" }))).toBe(
      "failure TRADE_AFTER_PAYMENT",
    );
  });

  test("only cmb-qdii binds the management fee to its account, which takes ten working days to change", async () => {
    const payee = { ...NOTIFIED_ACCOUNTS.MANAGEMENT_FEE, account: "110060000000000999" };
    const fee = (fundCode: string) => verdict("notifiedAccount", { fundCode, type: "MANAGEMENT_FEE", payee });
    expect(await inEachFund(fee)).toEqual(["", "", "", "", "warning ACCOUNT_NOT_NOTIFIED"]);
    const first = await inEachFund(async (fundCode) => (await notifyAccounts(players, fundCode)).effectiveAt);
    expect(first).toEqual([NOW, NOW, NOW, NOW, NOW]);
    const [warned, passed] = ["warning ACCOUNT_NOT_AS_NOTIFIED", "pass ACCOUNT_AS_NOTIFIED"];
    expect(await inEachFund(fee)).toEqual([warned, warned, warned, warned, "failure ACCOUNT_NOT_AS_NOTIFIED"]);

    const add = [{ purpose: "MANAGEMENT_FEE" as const, ...payee }];
    const dates = await inEachFund(async (fundCode) => (await agree({ kind: "ACCOUNT", fundCode, add })).effectiveAt);
    expect(dates).toEqual([NOW, NOW, NOW, NOW, "2026-03-17T00:00:00+08:00"]);
    expect(await inEachFund(fee)).toEqual([passed, passed, passed, passed, "failure ACCOUNT_NOT_AS_NOTIFIED"]);
    const { id } = await world.db.fund.findUniqueOrThrow({ where: { code: "DEMO05" } });
    const at = (moment: string) => notifiedAccount(world.db, id, "MANAGEMENT_FEE", new Date(moment));
    expect(await at("2026-03-16T23:59:59+08:00")).toEqual(NOTIFIED_ACCOUNTS.MANAGEMENT_FEE);
    expect(await at("2026-03-17T00:00:00+08:00")).toEqual(payee);
    expect(ok(await api.get("maker", "/funds/DEMO05/payees?type=REDEMPTION")).notified).toEqual(PAYEES.registrar);
    const remove = (await entries("kind=ACCOUNT&fund=DEMO05")).map((entry: Json) => entry.id);
    expect(outcome(await propose({ kind: "ACCOUNT", fundCode: "DEMO05", remove }))).toBe("422 ACCOUNT_ONLY_REPLACED");
  });

  test("a trade struck before its counterparty's removal still settles", async () => {
    const [{ id }] = await entries("kind=COUNTERPARTY&fund=DEMO01");
    await agree({ kind: "COUNTERPARTY", fundCode: "DEMO01", remove: [id], effectiveDate: "2026-03-05" });
    morningOf("2026-03-05");
    const struckOn = (tradeDate: string) => verdict("counterparty", interbank("DEMO01", { tradeDate }));
    expect(await struckOn("2026-03-04")).toBe("pass COUNTERPARTY_LISTED");
    expect(await struckOn("2026-03-05")).toBe("warning COUNTERPARTY_UNLISTED");
    expect(await entries("kind=COUNTERPARTY&fund=DEMO01")).toEqual([]);
    expect(await entries("kind=COUNTERPARTY&fund=DEMO01&on=2026-03-04")).toMatchObject([{ id, standing: "ended" }]);
  });
});
