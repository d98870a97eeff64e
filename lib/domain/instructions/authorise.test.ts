import { describe, expect, test } from "vitest";
import { accepting, given, givenDraft, keys, named, notice, person, SEND, signatureOf, WHY } from "./decide.fixture";

describe("nobody takes two steps", () => {
  test.each(["wrote", "edited", "submitted"])("whoever %s a draft neither checks nor signs it", (part) => {
    const who = (step: string) => (step === part ? "all-steps" : "maker");
    const submitted = givenDraft({}, { actor: person(who("wrote")) }).after(
      [who("edited"), "edit", { purpose: "审计费" }],
      [who("submitted"), "submit"],
    );
    expect(submitted.outcome("all-steps", "check")).toBe("forbidden SAME_PERSON");
    expect(submitted.after(["checker", "check"]).outcome("all-steps", "sign")).toBe("forbidden SAME_PERSON");
  });

  test("its checker does not sign it", () => {
    const checked = given("PENDING_CHECK").after(["all-steps", "check"]);
    expect(checked.outcome("all-steps", "sign")).toBe("forbidden SAME_PERSON");
  });

  test("a custodian's person with both roles neither releases their own review nor seconds their own proposal", () => {
    const both = "clerk-and-approver";
    const reviewed = given("RECEIVED").after([both, "review"]);
    expect(reviewed.outcome(both, "release")).toBe("forbidden SAME_PERSON");
    const proposed = reviewed.after(["approver", "release"], [both, "fail", WHY]);
    expect(proposed.outcome(both, "fail", WHY)).toBe("forbidden SAME_PERSON");
  });
});

describe("a cap", () => {
  test.each([
    ["1000000.00", "RECEIVED"],
    ["1000000.01", "forbidden OVER_CAP"],
  ])("of a million in the notice makes signing %s %s", (amount, outcome) => {
    expect(given("PENDING_SIGN", { amount }).outcome("junior-signer", "sign")).toBe(outcome);
  });

  test.each([
    [{ CNY: "1000.50" }, ["REVIEWED", "PAYING"]],
    [{ CNY: null }, ["REVIEWED", "PAYING"]],
    [{ CNY: "1000.49" }, ["forbidden OVER_CAP", "forbidden OVER_CAP"]],
    [{ USD: null }, ["forbidden OVER_CAP", "forbidden OVER_CAP"]],
  ])("of %j on the custodian's roster makes the review and release of 1000.50 %j", (caps, outcomes) => {
    expect([
      given("RECEIVED").outcome(person("clerk", { caps }), "review"),
      given("REVIEWED").outcome(person("approver", { caps }), "release"),
    ]).toEqual(outcomes);
  });
});

describe("the notice", () => {
  test("gives no power to anyone whom it does not name, but a maker may drop what was never sent", () => {
    expect([
      given("DRAFT").outcome("unlisted", "submit"),
      given("PENDING_CHECK").outcome("unlisted", "check"),
      given("PENDING_SIGN").outcome("unlisted", "sign"),
      given("RECEIVED").outcome("unlisted", "cancel", WHY),
    ]).toEqual(Array(4).fill("forbidden NOT_AUTHORISED"));
    expect(given("DRAFT").outcome("unlisted", "cancel", WHY)).toBe("CANCELLED");
  });

  test.each([
    ["NO_NOTICE", { noticeInForce: null }],
    ["NOT_NAMED", { noticeInForce: notice("next", [named("all-steps", ["submit"])]) }],
    ["STEP_NOT_ALLOWED", { noticeInForce: notice("next", [named("maker", ["check"])]) }],
    ["TYPE_NOT_ALLOWED", { noticeInForce: notice("next", [named("maker", ["submit"], { types: ["IPO"] })]) }],
    ["KEY_NOT_NAMED", { keys: keys("maker", { fingerprint: "new", confirmedBy: ["another custodian"] }) }],
  ])("refuses a submission for %s", (fault, facts) => {
    expect(given("DRAFT").among(facts).when("maker", "submit")).toMatchObject({
      outcome: "forbidden NOT_AUTHORISED",
      params: { fault },
    });
  });

  test("takes a new key once the fund's own custodian has confirmed it", () => {
    const confirmed = { keys: keys("maker", { fingerprint: "new", confirmedBy: ["custodian"] }) };
    expect(given("DRAFT").among(confirmed).outcome("maker", "submit")).toBe("PENDING_CHECK");
  });

  test("asks for two different signers above its tier, and one at it", () => {
    expect(given("PENDING_SIGN", { amount: "500000000.00" }).outcome("signer", "sign")).toBe("RECEIVED");
    const half = given("PENDING_SIGN", { amount: "500000000.01" }).after(["signer", "sign"]);
    expect(half.instruction).toMatchObject({ status: "PENDING_SIGN", receivedAt: null });
    expect(half.outcome("signer", "sign")).toBe("forbidden SAME_PERSON");
    expect(half.outcome("all-steps", "sign")).toBe("RECEIVED");
  });

  test("without a check step, sends a submission straight to the signer", () => {
    const noticeInForce = notice("next", [named("maker", ["submit"]), named("signer", ["sign"])]);
    const submitted = given("DRAFT").among({ noticeInForce }).after(["maker", "submit"]);
    expect(submitted.instruction.status).toBe("PENDING_SIGN");
    expect(submitted.outcome("signer", "sign")).toBe("RECEIVED");
  });

  test("when replaced, leaves what has arrived valid, and warns only the approver", () => {
    const noticeInForce = notice("next", [named("maker", ["submit"]), named("signer", ["sign"])]);
    const reviewed = given("RECEIVED").among({ noticeInForce }).after(["clerk", "review"]);
    expect(reviewed.when("approver", "release").warnings).toEqual(["AUTHORITY_SINCE_WITHDRAWN"]);
    expect(reviewed.outcome("approver", "release", accepting("AUTHORITY_SINCE_WITHDRAWN"))).toBe("PAYING");
  });
});

describe("a signature", () => {
  test("counts only for its own content, body, action and person", () => {
    const { instruction, outcome } = given("RECEIVED");
    const message = { action: "cancel", digest: instruction.digest, body: { version: 4, ...WHY } };
    const signature = signatureOf("signer", message);
    const otherDigest = given("RECEIVED", { amount: "1.00" }).instruction.digest;
    for (const wrong of [
      { signature: signatureOf("signer", { ...message, digest: otherDigest }) },
      { signature: signatureOf("signer", { ...message, action: "sign" }) },
      { signature: signatureOf("all-steps", message) },
      { signature, reason: "另一个理由" },
      { signature, acknowledge: ["LATE"] },
      { signature: "not a signature" },
      { signature: undefined },
    ])
      expect(outcome("signer", "cancel", { ...WHY, ...wrong })).toBe("forbidden BAD_SIGNATURE");
    expect(outcome("signer", "cancel", { ...WHY, signature })).toBe("CANCELLED");
  });

  test.each(["pending", "retired", "revoked"] as const)("cannot be given with a key that is %s", (status) => {
    const draft = given("DRAFT").among({ keys: keys("maker", { status }) });
    expect(draft.outcome("maker", "submit")).toBe("forbidden BAD_SIGNATURE");
  });

  test("is voided by a return, and cannot be used again", () => {
    const { signature } = given("DRAFT").when("maker", "submit").event!.signed!;
    const returned = given("DRAFT").after(...SEND.slice(0, 2), ["signer", "return", WHY]);
    expect(returned.instruction).toMatchObject({ status: "DRAFT", progress: { steps: [], reason: WHY.reason } });
    expect(returned.outcome("maker", "submit", { signature })).toBe("forbidden BAD_SIGNATURE");
  });

  test("whose key was stolen leaves an instruction that can only be ended", () => {
    const stolen = (status: string) => given(status).among({ keys: keys("checker", { status: "revoked" }) });
    expect([
      stolen("RECEIVED").outcome("clerk", "review"),
      stolen("REVIEWED").outcome("approver", "release"),
      stolen("SUSPENDED").outcome("clerk", "resume"),
      stolen("SUSPENDED").at("2026-03-04T09:00").outcome("signer", "redate", { payDate: "2026-03-05" }),
    ]).toEqual(Array(4).fill("forbidden NOT_AUTHORISED"));
    expect(stolen("SUSPENDED").outcome("clerk", "reject", WHY)).toBe("REJECTED");
    expect(stolen("SUSPENDED").outcome("signer", "cancel", WHY)).toBe("CANCELLED");
  });
});
