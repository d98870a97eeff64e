import fc from "fast-check";
import { expect, it } from "vitest";
import { idFromWire, wireIdOf } from "@/lib/domain/platform/banks/reference";
import { type Status, STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { answerSchema, judgeAnswer, type Outcome, OUTCOMES, type PaymentState, type Said, understood } from "./answer";

const said = (outcome: Outcome, more: Partial<Said> = {}): Said => ({
  outcome,
  bankReference: null,
  clearingReference: null,
  amount: null,
  currency: null,
  ...more,
});
const PERSON = { personId: "clerk" };
const payment = (status: Status, answers: Said[]): PaymentState => ({
  ...{ status, handedOver: true, failureProposed: false, amount: "10.00", currency: "CNY" },
  earlier: answers.map((answer) => ({ ...answer, effect: answer.outcome === "failed" ? "failed" : "noted" })),
});
const judge = (status: Status, answer: Said, ...earlier: Said[]) =>
  judgeAnswer(answer, payment(status, earlier), "payment-system");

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

it("compares the bank's references and the clearing system's each with their own kind", () => {
  const own = said("paid", { bankReference: "B1" });
  const cleared = (reference: string) => said("paid", { bankReference: reference, clearingReference: reference });
  expect(judge("EXECUTED", cleared("C1"), own)).toBe("noted");
  expect(judge("EXECUTED", own, cleared("C1"))).toBe("noted");
  expect(judge("EXECUTED", cleared("C2"), own, cleared("C1"))).toBe("conflict");
});

it("lets no person's answer fail a payment, whatever was said before", () => {
  const answers = fc.constantFrom(...OUTCOMES).map((outcome) => said(outcome));
  fc.assert(
    fc.property(answers, fc.array(answers), fc.boolean(), (answer, earlier, failureProposed) => {
      expect(judgeAnswer(answer, { ...payment("PAYING", earlier), failureProposed }, PERSON)).not.toBe("failed");
    }),
    { seed: 5 },
  );
});

it("fails nothing that the bank has also said it paid", () => {
  expect(judge("PAYING", said("failed"), said("paid", { amount: "9" }))).toBe("unclear");
});

it("understands a refused duplicate as unknown, and a placeholder as no reference", () => {
  const read = (more: object) => understood(answerSchema.parse({ endToEndId: "A", outcome: "failed", ...more }));
  const answers = [{}, { code: "AM05" }, { reason: "该笔交易已处理" }, { reason: "账户已销户" }];
  expect(answers.map((more) => read(more).outcome)).toEqual(["failed", "unknown", "unknown", "failed"]);
  expect(read({ bankReference: "NOTPROVIDED" }).bankReference).toBeNull();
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
    clearingReference: fc.constantFrom(null, "A", "C"),
    amount: fc.constantFrom(null, "10.00", "9"),
    currency: fc.constantFrom(null, "CNY", "USD"),
  });
  fc.assert(
    fc.property(fc.constantFrom(...STATUSES), answers, fc.array(answers), (status, answer, between) => {
      expect(judgeAnswer(answer, payment(status, [answer, ...between]), PERSON)).toBe("repeated");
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
