import { describe, expect, test } from "vitest";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { accepting, cash, given, RELEASE, WHY } from "./decide.fixture";

test("where several refusals apply, the first in the fixed order is given", () => {
  const { outcome } = given("PENDING_CHECK", { amount: "450000000.00" }).after(["all-steps", "check"]).among(cash(1n));
  const wrong = { reason: 7 };
  const unsigned = { ...wrong, signature: "none" };
  const stale = { ...unsigned, version: 1 };
  expect([
    outcome("auditor", "sign", stale),
    outcome("checker", "check", stale),
    outcome("unlisted", "sign", stale),
    outcome("unlisted", "sign", unsigned),
    outcome("unlisted", "sign", wrong),
    outcome("all-steps", "sign", wrong),
    outcome("junior-signer", "sign", wrong),
    outcome("signer", "sign", wrong),
    outcome("signer", "sign"),
  ]).toEqual([
    "forbidden ROLE_REQUIRED",
    "conflict WRONG_STATUS",
    "conflict STALE_VERSION",
    "forbidden BAD_SIGNATURE",
    "forbidden NOT_AUTHORISED",
    "forbidden SAME_PERSON",
    "forbidden OVER_CAP",
    "unprocessable INVALID",
    "unprocessable WARNINGS_UNACKNOWLEDGED",
  ]);
});

test("at release, the date is refused before the money, and the money before any other check or warning", () => {
  const reviewed = given("REVIEWED", { payDate: "2026-03-04" }).among({
    cancellationPending: true,
    unkeyedTwins: ["2"],
  });
  const short = reviewed.among(cash(1n));
  const due = reviewed.at("2026-03-04T09:00");
  expect(
    [short.at("2026-03-05T09:00"), short, due.among(cash(1n)), due, due.among({ cancellationPending: false })].map(
      ({ outcome }) => outcome("approver", "release"),
    ),
  ).toEqual([
    "unprocessable PAY_DATE_PASSED",
    "unprocessable NOT_YET_DUE",
    "unprocessable INSUFFICIENT_FUNDS",
    "unprocessable CANCELLATION_PENDING",
    "unprocessable WARNINGS_UNACKNOWLEDGED",
  ]);
});

test("taking over a colleague's claim is on the record", () => {
  expect(given("PROCESSING").when("clerk2", "claim")).toMatchObject({
    event: { takenOverFrom: { id: "clerk" } },
    instruction: { progress: { claimedBy: { id: "clerk2" } } },
  });
  expect(given("PROCESSING").when("clerk", "claim").event!.takenOverFrom).toBeUndefined();
});

describe("the deadline", () => {
  test.each([
    ["10:30:00.000", false],
    ["10:30:00.001", true],
  ])("of 10:30 makes an arrival at %s late: %s", (time, late) => {
    const pending = given("PENDING_SIGN", { arriveBy: "14:00" }).at(`2026-03-03T${time}`);
    expect(pending.when("signer", "sign").warnings).toEqual(late ? ["LATE"] : undefined);
    expect(pending.when("signer", "sign", accepting("LATE")).instruction).toMatchObject({
      late,
      deadline: "2026-03-03T10:30:00+08:00",
    });
  });

  test("once missed is a warning that needs both its code and a reason, and lateness stays for good", () => {
    const pending = given("PENDING_SIGN", { arriveBy: "10:00" });
    for (const half of [{}, WHY, { acknowledge: ["LATE"] }, accepting("SHORT_OF_FUNDS")])
      expect(pending.when("signer", "sign", half).warnings).toEqual(["LATE"]);
    const late = accepting("LATE");
    const paying = pending.after(["signer", "sign", late], ["clerk", "review", late], ["approver", "release", late]);
    expect(paying.when("clerk", "confirm", { bankReference: "HV3" }).instruction).toMatchObject({
      status: "EXECUTED",
      late: true,
    });
  });

  test("of one kept for want of money is judged when the manager says that it is there", () => {
    const waiting = given("AWAITING_FUNDS");
    expect(waiting.among(cash(100_049n)).outcome("maker", "funds-ready")).toBe("unprocessable INSUFFICIENT_FUNDS");
    const funded = waiting.among(cash(100_050n));
    expect(funded.at("2026-03-03T15:00").when("maker", "funds-ready").instruction).toMatchObject({ late: false });
    expect(funded.at("2026-03-03T15:01").when("maker", "funds-ready").instruction).toMatchObject({
      status: "RECEIVED",
      receivedAt: "2026-03-03T09:30:00+08:00",
      deemedReceivedAt: "2026-03-03T15:01:00+08:00",
      late: true,
    });
  });
});

test("money goes on the payment date only, and a missed date needs the signer and a new review", () => {
  const reviewed = given("REVIEWED", { payDate: "2026-03-04" });
  expect(reviewed.outcome("approver", "release")).toBe("unprocessable NOT_YET_DUE");
  const missed = reviewed.at("2026-03-05T09:00");
  expect(missed.outcome("approver", "release")).toBe("unprocessable PAY_DATE_PASSED");
  expect(missed.outcome("signer", "redate", { payDate: "2026-03-04" })).toBe("unprocessable PAY_DATE_PASSED");
  expect(missed.outcome("unlisted", "redate", { payDate: "2026-03-05" })).toBe("forbidden NOT_AUTHORISED");

  const redated = missed.after(["signer", "redate", { payDate: "2026-03-05" }]);
  expect(redated.instruction).toMatchObject({
    payDate: "2026-03-05",
    digest: reviewed.instruction.digest,
    content: { payDate: "2026-03-04" },
  });
  expect(redated.outcome("approver", "release")).toBe("conflict WRONG_STATUS");
  expect(redated.after(...RELEASE).instruction.status).toBe("PAYING");
});

describe("an edit", () => {
  test("brings new capitals, deadline and digest, and keeps the rest", () => {
    const draft = given("DRAFT");
    const edited = draft.after(["maker", "edit", { amount: "200", arriveBy: "15:00" }]);
    const { content } = edited.instruction;
    const changes = { amount: "200.00", amountInWords: "人民币贰佰元整", arriveBy: "15:00" };
    expect(content).toEqual({ ...draft.instruction.content, ...changes });
    expect(edited.instruction).toMatchObject({ deadline: "2026-03-03T13:00:00+08:00", digest: digestOf(content) });
    expect(edited.outcome("maker", "edit", { version: 1, amount: "300" })).toBe("conflict STALE_VERSION");
  });

  test.each([
    ["fundCode", "G"],
    ["number", "2"],
    ["id", "00000000-0000-4000-8000-000000000002"],
    ["replaces", "00000000-0000-4000-8000-000000000002"],
  ])("cannot change the %s", (field, value) => {
    const { fields } = given("DRAFT").when("maker", "edit", { [field]: value });
    expect(fields).toMatchObject([{ field, code: "CANNOT_CHANGE" }]);
  });
});
