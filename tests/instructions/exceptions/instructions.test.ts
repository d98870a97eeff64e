import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { instructionInputSchema } from "@/lib/domain/instructions/input";
import { addInstruction } from "@/lib/server/instructions/lifecycle/add-instructions";
import { findFund } from "@/lib/server/platform/access/funds";
import { write } from "@/lib/server/platform/write";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";
import { SEND } from "@/prisma/demo/lifecycle";
import { stage } from "@/prisma/demo/stage";
import { apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { accepting, batchItem, fen, reach, receiveMoney, reread, WHY, yuan } from "../moves";
import { uploadNote } from "./support";

const world = useDatabase();
const api = apiClient(world);
const about = async (username: string, { id }: Json, what: string) =>
  ok(await api.get(username, `/instructions/${id}/${what}`));
const cancel = async (...instructions: Json[]) => {
  for (const instruction of instructions) await api.play(await reread(api, instruction), ["signer", "cancel", WHY]);
};
const correct = async (username: string, instruction: Json, extra: object = WHY) =>
  api.post(
    username,
    `/instructions/${instruction.id}/correct`,
    await api.actionBody(username, instruction, "cancel", extra),
  );
/** The fund's available cash, and so many yuan more. */
const availablePlus = async (fundCode: string, more: number) =>
  yuan(fen((await api.account(fundCode)).available) + BigInt(more * 100));
const sentShort = async (changes: object) =>
  api.play(await api.draft(changes), ...SEND.slice(0, 2), ["signer", "sign", accepting("SHORT_OF_FUNDS")]);

describe("short money", () => {
  test("shows the shortfall and what is ahead, and records that the manager keeps it", async () => {
    const short = await api.play(await sentShort({ amount: await availablePlus("DEMO01", 500) }), [
      "clerk",
      "await-funds",
    ]);
    const ahead = await api.sent({ amount: "300.00" });
    const others = [await reach(api, "SUSPENDED"), await api.sent({ payDate: "2026-03-04" }), await api.draft()];
    expect((await about("maker", short, "line")).line).toMatchObject({
      ...{ shortfall: "500.00", shortfallInLine: "800.00", aheadTotal: "300.00", kept: null },
      ahead: [{ id: ahead.id }],
    });
    const keep = ({ id }: Json) => api.post("maker", `/instructions/${id}/keep`, { text: "申购款 14:00 到账" });
    expect([outcome(await keep(ahead)), outcome(await keep(short))]).toEqual(["409 WRONG_STATUS", "201"]);
    expect((await about("clerk", short, "line")).line.kept).toMatchObject({
      side: "manager",
      text: "申购款 14:00 到账",
    });
    await api.play(short, ["clerk", "suspend", WHY], ["clerk", "resume"], ["clerk", "await-funds"]);
    expect((await about("clerk", short, "line")).line.kept).toBeNull();
    await cancel(short, ahead, ...others);
  });

  describe.each([
    ["DEMO01", true, false],
    ["DEMO04", false, true],
  ])("in %s", (fundCode, automatic, ipoLast) => {
    test(`a redemption counts as received when its money comes: ${automatic}`, async () => {
      const changes = { fundCode, type: "REDEMPTION", amount: await availablePlus(fundCode, 5) };
      const short = await api.play(await sentShort(changes), ["clerk", "await-funds"]);
      expect((await about("maker", short, "line")).line.automatic).toBe(automatic);
      await receiveMoney(world, api, "5.00", fundCode);
      expect((await reread(api, short)).status).toBe(automatic ? "RECEIVED" : "AWAITING_FUNDS");
      await cancel(short);
    });

    test(`an IPO subscription that would leave a settlement unpaid is a warning: ${ipoLast}`, async () => {
      const ipo = await reach(api, "REVIEWED", { fundCode, type: "IPO", amount: "100.00" });
      world.clock.advance(1);
      const other = await api.sent({ fundCode, type: "T0_SETTLEMENT", amount: await availablePlus(fundCode, -40) });
      expect((await about("approver", ipo, "line")).line.aheadCount).toBe(ipoLast ? 1 : 0);
      const { body } = await api.act("approver", ipo, "release");
      expect(body).toMatchObject(
        ipoLast
          ? { warnings: [{ code: "IPO_AHEAD", evidence: { shortfall: "60.00" }, instructionId: other.id }] }
          : { status: "PAYING" },
      );
      if (ipoLast) ok(await api.act("approver", ipo, "release", accepting("IPO_AHEAD")));
      await cancel(other);
    });
  });

  test("a settlement released earlier in the same batch no longer counts against an IPO subscription", async () => {
    const fundCode = "DEMO04";
    const other = await reach(api, "REVIEWED", { fundCode, amount: await availablePlus(fundCode, -150) });
    const ipo = await reach(api, "REVIEWED", { fundCode, type: "IPO", amount: "150.00" });
    const items = await Promise.all([other, ipo].map((item) => batchItem(api, "approver", item, "release")));
    expect(ok(await api.post("approver", "/instructions/batch", { items })).results).toMatchObject([
      { ok: true },
      { ok: true },
    ]);
    await api.play(await reread(api, other), ["clerk", "fail", WHY], ["approver", "fail", WHY]);
  });
});

describe("a fault", () => {
  test.each([
    ["DEMO03", "suspend suspend suspend suspend", "suspend"],
    ["DEMO04", "reject reject reject suspend", "reject"],
  ])(
    "of authority, elements, seal or law in %s suggests %s; after asking, %s",
    async (fundCode, first, afterAsking) => {
      const sent = await api.sent({ fundCode });
      const suggestions = async () =>
        (await about("clerk", sent, "faults")).items.map(({ suggested }: Json) => suggested);
      expect((await suggestions()).join(" ")).toBe(first);
      await api.play(sent, ["clerk", "suspend", { ...WHY, reasonCode: "BREACH" }]);
      expect((await suggestions()).at(-1)).toBe(afterAsking);
    },
  );
});

describe("correct and resend", () => {
  test("cancels and copies in one step, lets the same signer sign the copy, and shows the difference", async () => {
    const original = await api.sent({ amount: "8600.00", attachments: [await uploadNote(api, "maker", "发票")] });
    expect(outcome(await correct("maker", original))).toBe("403 ROLE_REQUIRED");
    expect(outcome(await correct("unlisted", original))).toBe("403 NOT_AUTHORISED");
    expect(outcome(await correct("signer", original, {}))).toBe("422 INVALID");
    const copy = ok(await correct("signer", original));
    expect(copy.content).toEqual({ ...original.content, id: copy.id, number: copy.number, replaces: original.id });
    expect((await reread(api, original)).status).toBe("CANCELLED");
    expect((await about("clerk", original, "corrections")).items).toEqual([]);

    await api.play(copy, ["maker", "edit", { amount: "6800.00" }], ...SEND);
    for (const end of [original, copy]) {
      expect((await about("clerk", end, "corrections")).items).toMatchObject([
        {
          original: { id: original.id },
          replacement: { id: copy.id, status: "RECEIVED" },
          differences: [{ field: "amount", before: "8600.00", after: "6800.00" }, { field: "amountInWords" }],
        },
      ]);
    }
  });

  test.each(["REJECTED", "FAILED", "BOUNCED", "CANCELLED"])(
    "serves one that is %s once, however they race",
    async (status) => {
      const ended = await reach(api, status);
      const answers = await Promise.all([
        correct("maker", ended),
        correct("signer", ended),
        api.post("maker", "/instructions", api.input({ replaces: ended.id })),
      ]);
      expect(answers.map(outcome).sort()).toEqual(["201", "409 ALREADY_REPLACED", "409 ALREADY_REPLACED"]);
    },
  );

  test.each(["DRAFT", "PAYING", "EXECUTED"])("is refused for one that is %s", async (status) => {
    expect(outcome(await correct("signer", await reach(api, status)))).toBe("409 WRONG_STATUS");
  });

  test("and a release of the original never both succeed", async () => {
    const reviewed = await reach(api, "REVIEWED");
    const answers = await Promise.all([correct("signer", reviewed), api.act("approver", reviewed, "release")]);
    expect(answers.filter(({ status }) => status < 300)).toHaveLength(1);
  });

  test("leaves one live attempt in a whole chain of corrections", async () => {
    const first = await reach(api, "REJECTED");
    const second = await api.play(ok(await correct("maker", first)), ...SEND, ["clerk", "reject", WHY]);
    const third = ok(await correct("maker", second));
    expect(outcome(await correct("maker", first))).toBe("409 ALREADY_REPLACED");
    await cancel(third);
    ok(await correct("maker", first));
    expect(outcome(await correct("maker", second))).toBe("409 ALREADY_REPLACED");
  });

  test("cancels nothing while a fax with the same number may still be paid", async () => {
    const input = api.input({ number: randomUUID().slice(0, 8) });
    const electronic = await api.sent(input);
    const clerk = await stage(world.cast).caller("clerk");
    const { id: fundId } = await findFund(clerk.actor, "DEMO01");
    const fax = { fundId, input: instructionInputSchema.parse(input), origin: "paper" as const, arrival: {} };
    await write(clerk, [fundId], (w) => addInstruction(w, fax));
    expect(outcome(await correct("signer", electronic))).toBe("409 OTHER_CHANNEL_LIVE");
    expect((await reread(api, electronic)).status).toBe("RECEIVED");
  });
});

describe("messages", () => {
  test("pass both ways with their files, on the record, and leave the instruction as it was", async () => {
    const sent = await api.sent();
    const say = (username: string, body: object, { id } = sent) =>
      api.post(username, `/instructions/${id}/messages`, body);
    const isInInbox = async (username: string) =>
      (await getInbox((await stage(world.cast).caller(username)).actor)).items.some(({ href }) =>
        href.endsWith(`${sent.id}#messages`),
      );
    const file = await uploadNote(api, "clerk", "退票理由书");
    expect(outcome(await say("maker", { text: "不是我的文件", attachments: [file] }))).toBe("422 INVALID");
    expect(outcome(await say("maker", { text: "尚未发送" }, await api.draft()))).toBe("409 WRONG_STATUS");
    const { id } = ok(await say("clerk", { text: "请补发票", attachments: [file] }));
    expect([await isInInbox("maker"), await isInInbox("clerk")]).toEqual([true, false]);
    ok(await say("maker", { text: "已补" }));
    expect((await about("auditor", sent, "messages")).items).toMatchObject([
      { side: "custodian", attachments: [file] },
      { side: "manager", text: "已补" },
    ]);
    expect((await api.get("maker", `/files/${file.sha256}`)).status).toBe(200);
    expect(await world.db.logEntry.findMany({ where: { subjectId: id } })).toMatchObject([
      { kind: "message.note", body: { instructionId: sent.id, text: "请补发票" } },
    ]);
    expect((await reread(api, sent)).version).toBe(sent.version);
  });
});

describe("as the day goes by", () => {
  test("a deemed arrival is late by each fund's own deadline, and the true arrival stays", async () => {
    const waiting = [];
    for (const fundCode of ["DEMO01", "DEMO02", "DEMO03", "DEMO04", "DEMO05"])
      waiting.push(await reach(api, "AWAITING_FUNDS", { fundCode, arriveBy: "14:00" }));
    world.clock.set("2026-03-03T11:00:00+08:00");
    const late = [];
    for (const instruction of waiting) {
      const ready = await api.play(instruction, ["maker", "funds-ready"]);
      expect(ready).toMatchObject({
        receivedAt: instruction.receivedAt,
        deemedReceivedAt: "2026-03-03T11:00:00+08:00",
      });
      late.push(ready.late);
    }
    expect(late).toEqual([true, false, false, true, true]);
  });

  test("only a valid, funded, punctual one is shown as left by the custodian, and none rolls over", async () => {
    const payment = { fundCode: "DEMO02", arriveBy: "15:00", purpose: "逾时" };
    const left = await api.sent(payment);
    await reach(api, "SUSPENDED", payment);
    await sentShort({ ...payment, amount: await availablePlus("DEMO02", 7) });
    world.clock.set("2026-03-03T15:00:00+08:00");
    await api.play(await api.draft(payment), ...SEND.slice(0, 2), ["signer", "sign", accepting("LATE")]);
    const listed = async (username: string) =>
      ok(await api.get(username, "/instructions?leftUnpaid=true&q=逾时")).items.map(({ id, leftUnpaid }: Json) => [
        id,
        leftUnpaid,
      ]);
    expect(await listed("maker")).toEqual([]);

    world.clock.set("2026-03-03T15:01:00+08:00");
    await receiveMoney(world, api, "7.00", "DEMO02");
    for (const username of ["maker", "clerk"]) expect(await listed(username)).toEqual([[left.id, true]]);

    world.clock.set("2026-03-04T09:00:00+08:00");
    expect(await listed("clerk")).toEqual([[left.id, true]]);
    expect(outcome(await api.act("clerk", left, "review"))).toBe("422 PAY_DATE_PASSED");
    await api.play(left, ["signer", "redate", { payDate: "2026-03-04" }]);
    expect(await listed("clerk")).toEqual([]);
  });

  test("a correction made on a weekend is dated the next working day", async () => {
    const rejected = await reach(api, "REJECTED");
    world.clock.set("2026-03-07T10:00:00+08:00");
    expect(ok(await correct("maker", rejected)).payDate).toBe("2026-03-09");
  });
});
