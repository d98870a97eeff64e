import { describe, expect, test } from "vitest";
import { accepting, given, keys, WHY } from "./decide.fixture";

test("confirming needs the bank's reference", () => {
  expect(given("PAYING").when("clerk", "confirm")).toMatchObject({
    outcome: "unprocessable INVALID",
    fields: [{ field: "bankReference" }],
  });
});

test.each([
  [undefined, { event: { valueDate: "2026-03-03" } }],
  ["2026-03-04", { event: { valueDate: "2026-03-04" } }],
  ["2026-03-02", { fields: [{ field: "valueDate", code: "VALUE_DATE_OUT_OF_RANGE" }] }],
  ["2026-03-05", { fields: [{ field: "valueDate", code: "VALUE_DATE_OUT_OF_RANGE" }] }],
])("released on the 3rd and confirmed on the 4th, a value date of %s gives %j", (valueDate, then) => {
  const paid = { bankReference: "HV1", ...(valueDate && { valueDate }) };
  expect(given("PAYING").at("2026-03-04T09:00").when("clerk", "confirm", paid)).toMatchObject(then);
});

describe.each([
  ["fail", "PAYING", "FAILED"],
  ["bounce", "EXECUTED", "BOUNCED"],
] as const)("a clerk's proposal to %s", (action, from, to) => {
  const proposed = given(from).after(["clerk", action, WHY]);

  test("changes nothing until an approver agrees", () => {
    expect(proposed.instruction.status).toBe(from);
    expect(proposed.outcome("clerk2", action, WHY)).toBe("forbidden ROLE_REQUIRED");
    expect(proposed.outcome("approver", action, WHY)).toBe(to);
  });

  test("can be dismissed with a reason, which leaves nothing to agree to", () => {
    expect(proposed.outcome("approver", "dismiss")).toBe("unprocessable INVALID");
    const dismissed = proposed.after(["approver", "dismiss", WHY]);
    expect(dismissed.instruction).toMatchObject({ status: from, progress: { proposal: null } });
    expect(dismissed.outcome("approver", action, WHY)).toBe("forbidden ROLE_REQUIRED");
  });

  test("no longer counts once the clerk's key is stolen", () => {
    const stolen = proposed.among({ keys: keys("clerk", { status: "revoked" }) });
    expect(stolen.outcome("approver", action, WHY)).toBe("forbidden PROPOSAL_KEY_REVOKED");
  });
});

test("a confirmation overrules a pending failure only knowingly, unless it is the bank's", () => {
  const failing = given("PAYING").after(["clerk2", "fail", WHY]);
  const paid = { bankReference: "HV1" };
  const overruled = { to: "EXECUTED", overruled: { id: "clerk2" } };
  expect(failing.when("clerk", "confirm", paid).warnings).toEqual(["FAILURE_PENDING"]);
  expect(failing.when("clerk", "confirm", { ...paid, ...accepting("FAILURE_PENDING") }).event).toMatchObject(overruled);
  expect(failing.when("bank", "confirm", paid).event).toMatchObject(overruled);
});
