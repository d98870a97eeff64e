import { describe, expect, it } from "vitest";
import { answerSchema } from "@/lib/domain/instructions/bank/answer";
import { wireIdOf } from "@/lib/domain/platform/banks/reference";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { findFailedAlone } from "@/lib/server/instructions/bank/failed-alone";
import { takeAnswers } from "@/lib/server/instructions/bank/take-answers";
import { stage } from "@/prisma/demo/stage";
import { auditor } from "../../audit/evidence/support";
import { apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { accepting, batchItem, eventsOf, reach, reread, WHY } from "../moves";
import { because, statusReport } from "./status-report";
import { bankDesk } from "./support";

const world = useDatabase();
const api = apiClient(world);
const { handed, answer, conflictOver, decide } = bankDesk(world, api);

const statusOf = async (instruction: Json) => (await reread(api, instruction)).status;
const agree = async (username: string, instruction: Json, action = "fail") =>
  api.act(username, await reread(api, instruction), action, WHY);
const linksFor = async (username: string) => ok(await api.get(username, "/inbox")).items.map(({ href }: Json) => href);

async function proposedBy(username: string) {
  const payment = await handed();
  expect(await answer(payment, "failed", { reason: "账号有误" }, username)).toBe("proposed");
  return reread(api, payment);
}

describe("a person's answer of failure", () => {
  it("frees nothing until a colleague, who is told, has signed", async () => {
    const { held } = await api.account();
    const payment = await proposedBy("clerk2");
    expect(payment).toMatchObject({ status: "PAYING", proposal: { action: "fail", answeredBy: "clerk" } });
    expect((await api.account()).held).not.toBe(held);
    const resend = async () =>
      outcome(await api.post("maker", "/instructions", api.input({ replaces: payment.id, amount: payment.amount })));
    expect(await resend()).toMatch(/NOT_REPLACEABLE/);
    expect(await answer(payment, "failed", {}, "approver")).toBe("repeated");
    expect(outcome(await agree("clerk2", payment))).toBe("403 ROLE_REQUIRED");
    expect(await linksFor("approver")).toContain(`/instructions/${payment.id}`);

    expect(ok(await agree("approver", payment)).status).toBe("FAILED");
    expect([(await api.account()).held, await resend()]).toEqual([held, "201"]);
    expect(await linksFor("approver")).not.toContain(`/instructions/${payment.id}`);
  });

  it("is a person's in a file too, and from the system's own holder at a screen", async () => {
    const [filed, typed] = [await handed(), await handed()];
    const file = statusReport(filed.handover.messageId, { group: `<GrpSts>RJCT</GrpSts>${because("AC04")}` });
    const said = answerSchema.parse({ endToEndId: wireIdOf(typed.id), outcome: "failed" });
    const receipts = [
      ok(await api.post("clerk2", "/bank/results/file", file)),
      await takeAnswers(await stage(world.cast).caller("clerk"), [said]),
    ];
    expect(receipts).toMatchObject(
      Array(2).fill({ results: [{ effect: "proposed", instruction: { status: "PAYING" } }] }),
    );
  });

  it("that an approver brought is signed by someone else, who may be a clerk", async () => {
    const payment = await proposedBy("approver");
    expect(outcome(await agree("approver", payment))).toBe("403 SAME_PERSON");
    expect(await linksFor("clerk2")).toContain(`/instructions/${payment.id}`);
    expect(ok(await agree("clerk2", payment)).status).toBe("FAILED");
  });

  it("is no second signature on a colleague's proposal", async () => {
    const payment = await handed();
    ok(await agree("clerk2", payment));
    expect([await answer(payment, "failed", {}, "approver"), await statusOf(payment)]).toEqual(["noted", "PAYING"]);
  });

  it("takes effect when the payment system says the same", async () => {
    const payment = await proposedBy("clerk2");
    expect([await answer(payment, "failed"), await statusOf(payment)]).toEqual(["failed", "FAILED"]);
  });

  it("does not explain away the bank's later word that the payment is on its way", async () => {
    const payment = await proposedBy("clerk2");
    ok(await agree("approver", payment));
    expect(await answer(payment, "pending")).toBe("conflict");
  });
});

describe("a confirmation that meets a pending failure", () => {
  const signedAsFailed = async () => api.play(await reach(api, "PAYING"), ["clerk2", "fail", { reason: "账户已销户" }]);
  const warnings = [{ code: "FAILURE_PENDING", evidence: { reason: "账户已销户" } }];

  it("shows it, and overrules it only with a reason", async () => {
    const payment = await signedAsFailed();
    const paid = { bankReference: "HV-OVER" };
    expect((await api.act("clerk", payment, "confirm", paid)).body).toMatchObject({ warnings });
    ok(await api.act("clerk", payment, "confirm", { ...paid, ...accepting("FAILURE_PENDING") }));
    expect((await eventsOf(api, payment)).at(-1)).toMatchObject({
      ...{ to: "EXECUTED", acknowledged: ["FAILURE_PENDING"], ...WHY },
      overruled: { id: world.cast.accounts.clerk2!.id },
    });
  });

  it("is left out of a batch", async () => {
    const payments = [await signedAsFailed(), await reach(api, "PAYING")];
    const items = await Promise.all(
      payments.map((each) => batchItem(api, "clerk", each, "confirm", { bankReference: each.number })),
    );
    expect(ok(await api.post("clerk", "/instructions/batch", { items })).results).toMatchObject([
      { ok: false, code: "WARNINGS_UNACKNOWLEDGED", warnings },
      { ok: true },
    ]);
  });

  it("goes through on the bank's answer, with an alarm", async () => {
    const payment = await signedAsFailed();
    expect(await answer(payment, "paid")).toBe("executed");
    expect(await world.db.alarm.count({ where: { kind: "failureOverruled", record: payment.number } })).toBe(2);
  });
});

describe("a payment system", () => {
  const systems = async () => ok(await api.get("custodian-admin", "/payment-systems")).items;
  const tokenOf = async (username: string) =>
    (await systems()).find(({ content }: Json) => content.ownerId === world.cast.accounts[username]!.id);
  async function step(admin: string, action: string, { content }: Json) {
    const body = await stage(world.cast).signed(admin, `payment-system.${action}`, content, {});
    return api.post(admin, `/payment-systems/${content.tokenId}/${action}`, body);
  }
  const effectOfFailure = async () => answer(await handed(), "failed", {}, "clerk2");

  it("is the clerk's token in the demo, and nobody else's", async () => {
    expect((await systems()).filter(({ registered }: Json) => registered)).toEqual([await tokenOf("clerk")]);
  });

  it("takes two admins to register, and one to withdraw", async () => {
    const token = await tokenOf("clerk2");
    expect(outcome(await step("custodian-admin", "confirm", token))).toBe("409 REGISTRATION_CHANGED");
    ok(await step("custodian-admin", "propose", token));
    expect(outcome(await step("custodian-admin", "confirm", token))).toBe("403 SAME_PERSON");
    expect(await effectOfFailure()).toBe("proposed");
    expect(await linksFor("custodian-admin2")).toContain("/connections/payments");
    expect(ok(await step("custodian-admin2", "confirm", token)).registered).toBe(true);
    expect(await effectOfFailure()).toBe("failed");
    ok(await step("custodian-admin2", "withdraw", token));
    expect(await effectOfFailure()).toBe("proposed");
  });

  it("leaves a log that verifies, and no fault", async () => {
    const { verdict, ofFund } = auditor(api);
    expect(await verdict(await ofFund("DEMO01", "auditor"))).toBe("verified");
    expect(await checkIntegrity()).toEqual([]);
    const fund = await world.db.fund.findFirstOrThrow({ where: { code: "DEMO01" } });
    expect(await findFailedAlone(world.db, fund.id)).toEqual([]);
  });
});

describe("a signature whose key is reported stolen", () => {
  async function reportStolen(username: string) {
    const personId = world.cast.accounts[username]!.id;
    const key = await world.db.signingKey.findFirstOrThrow({ where: { personId, status: "active" } });
    ok(await api.post(username, `/keys/${key.id}/report-stolen`, WHY));
  }

  it("is no longer one of the two, for a failure, a bounce or a finding", async () => {
    const failing = await api.play(await reach(api, "PAYING"), ["clerk2", "fail", WHY]);
    const bouncing = await api.play(await reach(api, "EXECUTED"), ["clerk2", "bounce", WHY]);
    const doubted = await handed();
    await answer(doubted, "failed");
    await answer(doubted, "paid");
    const conflict = await conflictOver(doubted);
    ok(await decide("clerk2", "propose", conflict, "unpaid"));
    await reportStolen("clerk2");
    const answers = [
      await agree("approver", failing),
      await agree("approver", bouncing, "bounce"),
      await decide("approver", "resolve", conflict, "unpaid"),
    ];
    expect(answers.map(outcome)).toEqual(Array(3).fill("403 PROPOSAL_KEY_REVOKED"));
  });

  it("ends a payment system's registration", async () => {
    await reportStolen("custodian-admin2");
    expect(await answer(await handed(), "failed")).toBe("proposed");
  });
});
