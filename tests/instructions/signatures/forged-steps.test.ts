import { describe, expect, test } from "vitest";
import { instructionInputSchema } from "@/lib/domain/instructions/input";
import { addInstruction } from "@/lib/server/instructions/lifecycle/add-instructions";
import { write } from "@/lib/server/platform/write";
import { noticeDesk } from "../../agreements/notices/support";
import { auditor } from "../../audit/evidence/support";
import { apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { failuresIn, feeDesk, NO_SIGNATURE } from "./support";

const world = useDatabase();
const api = apiClient(world);
const audit = auditor(api);
const desk = feeDesk(world, api);
const notices = noticeDesk(world);

const verdictOn = async (instruction: Json) => audit.verdict(await audit.ofInstruction(instruction));
const signedBy = (username: string, action: string, { content, version }: Json, said: object = {}) =>
  desk.signedBy(username, action, content, { version, ...said });

async function entered(origin: "paper" | "system" | "rule", arrival: Json = {}, source?: Json) {
  const { id: fundId } = await world.db.fund.findFirstOrThrow({ where: { code: "DEMO01" } });
  const item = { fundId, input: instructionInputSchema.parse(api.input()), origin, arrival, source };
  return desk.instruction((await write(null, [fundId], (w) => addInstruction(w, item))).id);
}

describe("a review that no clerk signed is stopped at release and offline", () => {
  const review = { action: "review", to: "REVIEWED" };

  test.each<[string, string, (sent: Json) => Promise<Json>]>([
    ["unsigned", "SIGNATURE_INVALID", (sent) => desk.appendEvent(sent, "clerk", review)],
    ["skipped", "REVIEW_MISSING", (sent) => desk.appendEvent(sent, "clerk", { action: "claim", to: "REVIEWED" })],
    [
      "by a role as its agent",
      "REVIEW_MISSING",
      (sent) => desk.appendEvent(sent, "clerk", { ...review, agent: "clerk" }),
    ],
    [
      "by one of the manager's people",
      "REVIEW_MISSING",
      async (sent) => desk.appendEvent(sent, "maker", { ...review, signed: await signedBy("maker", "review", sent) }),
    ],
  ])("%s", async (_name, code, forge) => {
    const forged = await forge(await api.sent());
    expect(failuresIn(await api.act("approver", forged, "release"))).toContain(code);
    expect(await verdictOn(forged)).not.toBe("verified");
  });

  test("on paper too", async () => {
    const forged = await desk.appendEvent(await entered("paper"), "clerk", review);
    expect(failuresIn(await api.act("approver", forged, "release"))).toContain("SIGNATURE_INVALID");
    expect(await desk.alarmsOn(forged)).toEqual(["paymentUnsigned"]);
  });
});

test("a release that no approver signed is found before the bank has it, at night and offline", async () => {
  const reviewed = async () => api.play(await api.sent(), ["clerk", "review"]);
  const sound = await api.play(await reviewed(), ["approver", "release"]);
  const forged = await desk.appendEvent(await reviewed(), "approver", {
    action: "release",
    to: "PAYING",
    agent: "approver",
  });
  const handOver = (body: object) => api.post("clerk", "/bank/handovers", body);
  expect(outcome(await handOver({ instructionIds: [sound.id, forged.id] }))).toBe("409 RELEASE_UNSIGNED");
  expect(ok(await handOver({}))).toMatchObject({ count: 1 });
  expect([await desk.alarmsOn(sound), await desk.alarmsOn(forged)]).toEqual([[], ["paymentUnsigned"]]);
  expect([await verdictOn(sound), await verdictOn(forged)]).toEqual(["verified", "illegalStep"]);
});

test("no origin enters on a signature that it does not have", async () => {
  const send = {
    step: "send",
    by: { id: world.cast.accounts.signer!.id, name: "OMS" },
    at: "2026-03-03T09:30:00+08:00",
  };
  for (const [forged, code] of [
    [await entered("system"), "STEP_MISSING"],
    [await entered("system", { steps: [send] }), "SIGNATURE_INVALID"],
    [await entered("paper", { steps: [send] }), "STEP_MISSING"],
    [await entered("rule"), "NO_STANDING_AUTHORITY"],
  ]) {
    expect(failuresIn(await api.act("clerk", forged, "review"))).toContain(code);
    expect(await verdictOn(forged)).not.toBe("verified");
  }
});

describe("a new payment date", () => {
  const payDate = "2026-03-04";
  const overdue: Json[] = [];
  let schedule: Json;

  test("counts by the notice of its own day, whatever comes before or after", async () => {
    while (overdue.length < 6) overdue.push(await api.sent());
    world.clock.set("2026-03-04T09:30:00+08:00");
    const giveNotice = async (signer: string) => {
      const people = [notices.named("maker", ["submit"]), notices.named(signer, ["sign"])];
      await notices.confirm(await notices.propose({ people }), { originalReceived: true });
    };
    await giveNotice("unlisted");
    const redated = await api.play(overdue.pop(), ["unlisted", "redate", { payDate }]);
    await giveNotice("signer");
    schedule = { payDate, deadline: redated.deadline, dueAt: redated.dueAt, late: redated.late };
    const reviewed = await api.play(redated, ["clerk", "review"]);
    const said = { acknowledge: ["AUTHORITY_SINCE_WITHDRAWN"], reason: "到达时授权有效" };
    await api.play(reviewed, ["approver", "release", said]);
    expect(await verdictOn(redated)).toBe("verified");
    expect(await desk.alarmsOn(redated)).toEqual([]);
  });

  const redate = async (sent: Json, username: string, said: object, spoilt: object = {}) => {
    const signed = { ...(await signedBy(username, "redate", sent, said)), ...spoilt };
    return desk.appendEvent(sent, username, { action: "redate", to: "RECEIVED", schedule, signed });
  };

  test.each<[string, string, (sent: Json) => Promise<Json>]>([
    [
      "a made-up signature",
      "SIGNATURE_INVALID",
      (sent) => redate(sent, "signer", { payDate }, { signature: NO_SIGNATURE }),
    ],
    ["a signer whom the notice has dropped", "SIGNATORY_UNAUTHORISED", (sent) => redate(sent, "unlisted", { payDate })],
    ["a signature for another date", "PAY_DATE_UNSIGNED", (sent) => redate(sent, "signer", { payDate: "2026-03-05" })],
    [
      "no signature",
      "SIGNATURE_INVALID",
      (sent) => desk.appendEvent(sent, "signer", { action: "redate", to: "RECEIVED", schedule }),
    ],
    [
      "no redate at all",
      "PAY_DATE_UNSIGNED",
      (sent) => desk.appendEvent(sent, "clerk", { action: "claim", to: "PROCESSING", schedule }),
    ],
  ])("is stopped at review, offline and at night when it rests on %s", async (_name, code, forge) => {
    const forged = await forge(overdue.pop());
    expect(failuresIn(await api.act("clerk", forged, "review"))).toContain(code);
    expect(await verdictOn(forged)).not.toBe("verified");
    expect(await desk.alarmsOn(forged)).toEqual(["paymentUnsigned"]);
  });
});
