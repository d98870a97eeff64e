import { describe, expect, test } from "vitest";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";
import { stage } from "@/prisma/demo/stage";
import { letterDesk, uploadNote } from "../instructions/exceptions/support";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);
const { signedDraft, send, read, act } = letterDesk(world, api);
const REPORT = { regulator: "中国证监会", reference: "示例报字第1号" };

async function tasksOf(username: string, { id }: Json) {
  const { items } = await getInbox((await stage(world.cast).caller(username)).actor);
  return items.filter(({ href }) => href.includes(id)).map(({ text }) => text);
}

describe("a letter", () => {
  test.each([
    ["approver", "signer"],
    ["signer", "clerk"],
  ])("from %s is answered by %s, re-checked and closed, each step signed and logged", async (sender, recipient) => {
    const letter = ok(await send(sender));
    expect(await read(letter)).toMatchObject({ status: "awaiting-reply", replyBy: "2026-03-04", cureBy: "2026-03-06" });
    expect([await tasksOf(sender, letter), await tasksOf(recipient, letter)]).toEqual([[], ["letters.tasks.reply"]]);
    expect(outcome(await act(sender, letter, "reply"))).toBe("403 LETTER_OTHER_SIDE");
    expect(outcome(await act(recipient, letter, "recheck", { finding: "cured" }))).toBe("403 LETTER_OTHER_SIDE");
    ok(await act(recipient, letter, "reply"));
    expect(await tasksOf(sender, letter)).toEqual(["letters.tasks.recheck"]);
    expect(outcome(await act(sender, letter, "recheck", { finding: "cured", version: 1 }))).toBe("409 LETTER_MOVED_ON");
    ok(await act(sender, letter, "recheck", { finding: "cured" }));
    expect(outcome(await act(recipient, letter, "reply"))).toBe("409 LETTER_CLOSED");

    const { content, digest, steps } = await read(letter);
    expect(digest).toBe(digestOf(content));
    expect(steps[1]).toMatchObject({ number: `${letter.number}-R1`, late: false });
    expect(
      await world.db.logEntry.findMany({ where: { subjectId: letter.id }, orderBy: { seq: "asc" } }),
    ).toMatchObject(
      ["send", "reply", "recheck"].map((step) => ({
        kind: `letter.${step}`,
        audience: "both",
        body: { signed: { digest } },
      })),
    );
  });

  test("is sent once for one signature, and not with other words", async () => {
    const body = await signedDraft("approver");
    expect(outcome(await api.post("approver", "/letters", { ...body, cureDays: 1 }))).toBe("403 BAD_SIGNATURE");
    const twice = await Promise.all([body, body].map((sent) => api.post("approver", "/letters", sent)));
    expect(twice.map(outcome).sort()).toEqual(["201", "409 LETTER_ID_TAKEN"]);
  });

  test("is tied only to a sent instruction of its own fund", async () => {
    const [draft, elsewhere, sent] = [await api.draft(), await api.sent({ fundCode: "DEMO02" }), await api.sent()];
    for (const { id } of [draft, elsewhere])
      expect(outcome(await send("signer", { instructionId: id }))).toBe("422 LETTER_INSTRUCTION");
    const { id } = ok(await send("signer", { instructionId: sent.id }));
    expect(ok(await api.get("auditor", `/letters?instruction=${sent.id}&from=manager`)).items).toMatchObject([
      { id, instruction: { number: sent.number }, actions: [] },
    ]);
    expect(ok(await api.get("outsider", "/letters")).items).toEqual([]);
  });

  test("shows its attachments to the other side and nobody else", async () => {
    const file = await uploadNote(api, "approver", "持仓明细");
    const fetchAs = async (username: string) => (await api.get(username, `/files/${file.sha256}`)).status;
    expect(await fetchAs("maker")).toBe(404);
    ok(await send("approver", { attachments: [file] }));
    expect([await fetchAs("maker"), await fetchAs("outsider")]).toEqual([200, 404]);
  });

  test.each([
    ["DEMO01", false],
    ["DEMO02", true],
  ])("on a breach of law in %s is reported even if cured: %s", async (fundCode, reportDue) => {
    const letter = ok(await send("approver", { fundCode, breach: true }));
    ok(await act("approver", letter, "recheck", { finding: "cured" }));
    expect((await read(letter)).reportDue).toBe(reportDue);
  });

  test("cannot be rewritten in the database", async () => {
    const { id } = ok(await send("approver"));
    for (const change of [`"cureBy" = '2026-12-31'`, `"steps" = '[]'`, `"status" = 'cured'`])
      await expect(
        world.db.$executeRawUnsafe(`UPDATE "Letter" SET ${change} WHERE "id" = $1::uuid`, id),
      ).rejects.toThrow(/permanent/);
  });

  test("counts working days over a holiday, and must be reported once its cure date has passed", async () => {
    world.clock.set("2026-04-03T16:00:00+08:00");
    const letter = ok(await send("approver", { cureDays: 2 }));
    const withdrawn = ok(await act("approver", ok(await send("approver", { cureDays: 2 })), "withdraw"));
    expect(await read(letter)).toMatchObject({ replyBy: "2026-04-07", cureBy: "2026-04-08" });
    expect(ok(await api.get("maker", "/funds/DEMO01/letter-dates")).cure[1]).toEqual({ days: 2, date: "2026-04-08" });

    world.clock.set("2026-04-08T23:59:00+08:00");
    expect(await read(letter)).toMatchObject({ replyOverdue: true, cureOverdue: false, reportDue: false });
    ok(await act("signer", letter, "reply"));
    ok(await act("approver", letter, "recheck", { finding: "not-cured" }));
    expect(await read(letter)).toMatchObject({
      replyBy: "2026-04-09",
      cureBy: "2026-04-08",
      steps: [{}, { late: true }, {}],
    });

    world.clock.set("2026-04-09T00:00:00+08:00");
    expect(await read(letter)).toMatchObject({ replyOverdue: false, cureOverdue: true, reportDue: true });
    expect((await read(withdrawn)).reportDue).toBe(false);
    expect(await tasksOf("approver", letter)).toEqual(["letters.tasks.report"]);
    const report = (reportedOn: string) => act("approver", letter, "report", { ...REPORT, reportedOn });
    expect(outcome(await report("2026-04-10"))).toBe("422 REPORTED_IN_FUTURE");
    expect([outcome(await report("2026-04-09")), outcome(await report("2026-04-09"))]).toEqual([
      "200",
      "409 LETTER_REPORTED",
    ]);
    expect(await read(letter)).toMatchObject({ reportDue: false, reported: true });
  });
});
