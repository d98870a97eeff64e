import fc from "fast-check";
import { expect, it } from "vitest";
import { type Status, STATUSES } from "@/lib/domain/instructions/status";
import { judgeAnswer, type Outcome, OUTCOMES, type Said } from "./answer";
import { idFromWire, wireIdOf } from "./payment";

const said = (outcome: Outcome, more: Partial<Said> = {}): Said => ({
  outcome,
  bankReference: null,
  amount: null,
  currency: null,
  ...more,
});
const judge = (status: Status, answer: Said, ...earlier: Said[]) =>
  judgeAnswer(answer, { status, earlier, handedOver: true, amount: "10.00", currency: "CNY" });

it.each<[Status, string]>([
  ["PAYING", "executed failed noted unclear"],
  ["EXECUTED", "noted conflict noted noted"],
  ["FAILED", "conflict noted conflict conflict"],
  ["BOUNCED", "noted noted noted noted"],
  ["CANCELLED", "conflict noted conflict conflict"],
  ["REVIEWED", "conflict conflict conflict conflict"],
])("judges paid, failed, pending and unknown on a %s instruction", (status, effects) => {
  expect(OUTCOMES.map((outcome) => judge(status, said(outcome))).join(" ")).toBe(effects);
});

it("lets an old answer come after the bank's refusal", () => {
  expect(judge("FAILED", said("pending"), said("failed"))).toBe("noted");
});

it("takes a second reference for a second payment", () => {
  const first = said("paid", { bankReference: "HV 1" });
  expect(judge("EXECUTED", said("paid", { bankReference: "hv1" }), first)).toBe("repeated");
  expect(judge("EXECUTED", said("paid"), first)).toBe("repeated");
  expect(judge("EXECUTED", said("paid", { bankReference: "HV2" }), first)).toBe("conflict");
});

it("executes nothing on an answer about other money", () => {
  const wrong = said("paid", { amount: "100.00" });
  expect([wrong, said("paid", { currency: "USD" })].map((answer) => judge("PAYING", answer))).toEqual([
    "conflict",
    "conflict",
  ]);
  expect(judge("PAYING", said("paid", { amount: "10", currency: "CNY" }), wrong)).toBe("executed");
});

it("finds any answer a repeat the second time, whatever came between", () => {
  const answers = fc.record({
    outcome: fc.constantFrom(...OUTCOMES),
    bankReference: fc.constantFrom(null, "A", "B"),
    amount: fc.constantFrom(null, "10.00", "9"),
    currency: fc.constantFrom(null, "CNY", "USD"),
  });
  fc.assert(
    fc.property(fc.constantFrom(...STATUSES), answers, fc.array(answers), (status, answer, between) => {
      expect(judge(status, answer, answer, ...between)).toBe("repeated");
    }),
    { seed: 5 },
  );
});

it("finds an id again from its form on the wire", () => {
  fc.assert(
    fc.property(fc.uuid(), (id) => idFromWire(wireIdOf(id)) === id),
    { seed: 5 },
  );
  expect(idFromWire("NOTPROVIDED")).toBeUndefined();
});
