import { describe, expect, test } from "vitest";
import { accepting, cash, given, givenDraft, type Move, termsOf } from "@/lib/domain/instructions/decide.fixture";
import type { Step } from "@/lib/domain/instructions/instruction";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import type { Facts } from "./all";

const STAGES: [status: string, Move][] = [
  ["DRAFT", ["maker", "submit"]],
  ["PENDING_SIGN", ["signer", "sign"]],
  ["RECEIVED", ["clerk", "review"]],
  ["REVIEWED", ["approver", "release"]],
];
const twin = (status: string) => ({
  twins: [{ id: "twin", number: "2", status, receivedAt: "2026-03-03T09:00:00+08:00" }],
});
const closed = { ...KNOWN_YEARS["2026"]!, holidays: [...KNOWN_YEARS["2026"]!.holidays, "2026-03-03"] };
const lost = (amount: string) => ({
  id: "",
  amount,
  payeeAccount: "0200004509088100123",
  bankReference: "R",
  valueDate: null,
});

// "-" goes through, a code with "?" must be acknowledged, and a bare code blocks. The amount is 1000.50.
test.each([
  ["just enough cash", cash(100_050n), "- - - -"],
  ["a fen too little", cash(100_049n), "- SHORT_OF_FUNDS? SHORT_OF_FUNDS? INSUFFICIENT_FUNDS"],
  ["a fen of it held", cash(100_050n, 1n), "- SHORT_OF_FUNDS? SHORT_OF_FUNDS? INSUFFICIENT_FUNDS"],
  ["no account", { accounts: [] }, "NO_ACCOUNT NO_ACCOUNT NO_ACCOUNT NO_ACCOUNT"],
  ["a live twin", twin("RECEIVED"), "- POSSIBLE_DUPLICATE? POSSIBLE_DUPLICATE? POSSIBLE_DUPLICATE?"],
  ["a cancelled twin", twin("CANCELLED"), "- - - -"],
  ["a twin on paper", { unkeyedTwins: ["2"] }, "- PAPER_TWIN_UNKEYED? PAPER_TWIN_UNKEYED? PAPER_TWIN_UNKEYED?"],
  ["a cancellation on paper", { cancellationPending: true }, "- - CANCELLATION_PENDING CANCELLATION_PENDING"],
  ["a restore to reconcile", { awaitsRecovery: true }, "- - - RECONCILIATION_PENDING"],
  ["its like paid since the backup", { lostPayments: [lost("100050")] }, "- - PAID_SINCE_BACKUP? PAID_SINCE_BACKUP?"],
  ["the cash spent since the backup", { ...cash(100_050n), lostPayments: [lost("1")] }, "- - - SPENT_SINCE_BACKUP"],
  [
    "its day closed",
    { calendar: { ...KNOWN_YEARS, 2026: closed } },
    "NOT_A_WORKING_DAY NOT_A_WORKING_DAY NOT_A_WORKING_DAY? NOT_A_WORKING_DAY?",
  ],
  ["the cut-off passed", { now: new Date("2026-03-03T17:01:00+08:00") }, "- LATE? - AFTER_CUTOFF?"],
  [
    "its day passed",
    { now: new Date("2026-03-04T00:00:00+08:00") },
    "PAY_DATE_PASSED PAY_DATE_PASSED PAY_DATE_PASSED PAY_DATE_PASSED",
  ],
])("with %s, what submitting, signing, review and release each meet", (_, facts, expected) => {
  const met = STAGES.map(([status, [by, action]]) => {
    const { when } = given(status).among(facts as Partial<Facts>);
    const { event, warnings, outcome } = when(by, action);
    if (event) return "-";
    // Acknowledging lets a warning through, and never a failure.
    const code = outcome.replace("unprocessable ", "");
    const heeded = when(by, action, accepting(...(warnings ?? [code, "SHORT_OF_FUNDS"])));
    return heeded.event ? `${warnings}?` : heeded.outcome.replace("unprocessable ", "");
  });
  expect(met.join(" ")).toBe(expected);
});

test.each([
  ["abc-fof", false],
  ["icbc-hybrid", false],
  ["cmb-fof", false],
  ["boc-hybrid", true],
  ["cmb-qdii", false],
] as const)("under %s, an IPO subscription that would leave a settlement unpaid is a warning: %s", (preset, warns) => {
  const settlements = [{ id: "other", status: "RECEIVED" as const, amount: "96000" }];
  const { when } = given("REVIEWED", { type: "IPO", amount: "100.00" }).among({
    ...termsOf(preset),
    ...cash(100_000n),
    settlements,
  });
  const warnings = [{ code: "IPO_AHEAD", evidence: { shortfall: "60.00" }, instructionId: "other" }];
  expect(when("approver", "release")).toMatchObject(warns ? { extra: { warnings } } : { outcome: "PAYING" });
  expect(when("approver", "release", accepting("IPO_AHEAD")).outcome).toBe("PAYING");
});

describe("those named as signing a paper are judged by the notice", () => {
  test.each([
    ["maker checker junior-signer", "forbidden OVER_CAP"],
    ["maker checker stranger", "forbidden NOT_AUTHORISED"],
    ["maker checker", "forbidden NOT_AUTHORISED"],
    ["all-steps checker all-steps", "forbidden SAME_PERSON"],
    // Their authority is in order, and the paper itself is looked at next.
    ["maker checker signer", "unprocessable PAPER_NOT_KEYED"],
  ])("%s: %s", (names, outcome) => {
    const steps = names
      .split(" ")
      .map((id, at) => ({ step: ["submit", "check", "sign"][at], by: { id, name: id } }) as Step);
    const notice = { id: "first", number: "first", digest: "" };
    const paper = givenDraft(
      { amount: "1000000.01" },
      { action: "receive", to: "RECEIVED", origin: "paper", steps, notice },
    );
    expect(paper.outcome("clerk", "review")).toBe(outcome);
  });
});
