import { expect, it } from "vitest";
import { matchReferences, type ReferenceRow, type ReleasedPayment } from "./references";

const payment = (id: string, changes: Partial<ReleasedPayment> = {}): ReleasedPayment => ({
  ...{ id, number: "N-1", fundCode: `00${id}`, status: "PAYING", amount: 1000n, currency: "CNY" },
  ...{ payerAccount: `5500${id}`, payeeAccount: "66001", releasedOn: "2026-03-02" },
  ...{ bankReference: null, isFailureProposed: false, ...changes },
});

function outcomes(payments: ReleasedPayment[], ...rows: Partial<ReferenceRow>[]) {
  const whole = rows.map((row, line) => ({ line, number: "N-1", amount: "10", reference: "R1", ...row }));
  return matchReferences(whole, payments, "2026-03-03").map(
    ({ outcome, objection, payment: found }) => objection?.code ?? `${outcome} ${found?.id}`,
  );
}

it.each([
  [{ number: " ｎ－1" }, "ready 1"],
  [{ number: "N-2" }, "REFERENCE_NO_PAYMENT"],
  [{ fundCode: "002" }, "REFERENCE_NO_PAYMENT"],
  [{ amount: "10.01" }, "REFERENCE_AMOUNT_DIFFERS"],
  [{ currency: "USD" }, "REFERENCE_AMOUNT_DIFFERS"],
  [{ payeeAccount: "66002" }, "REFERENCE_PAYEE_DIFFERS"],
  [{ valueDate: "2026-03-01" }, "VALUE_DATE_OUT_OF_RANGE"],
] as const)("a row with %o is %s", (row, expected) => {
  expect(outcomes([payment("1")], row)).toEqual([expected]);
});

it("never chooses between two funds' equal payments of one number, even once one is executed", () => {
  const twins = [payment("1"), payment("2")];
  expect(outcomes(twins, {})).toEqual(["REFERENCE_AMBIGUOUS"]);
  expect(outcomes(twins, { fundCode: "2" }, { payerAccount: "55001" })).toEqual(["ready 2", "ready 1"]);
  const after = [payment("1", { status: "EXECUTED", bankReference: "r-1" }), payment("2")];
  expect(outcomes(after, {}, { reference: "R2" })).toEqual(["done 1", "REFERENCE_AMBIGUOUS"]);
});

it("takes a repeated row once, and refuses rows that contradict each other or the record", () => {
  const [one, other] = [payment("1"), payment("2", { number: "N-2", payerAccount: "55001" })];
  expect(outcomes([one], {}, {})).toEqual(["ready 1", "done 1"]);
  expect(outcomes([one], {}, { reference: "R2" })).toEqual(["REFERENCE_TWO_ROWS", "REFERENCE_TWO_ROWS"]);
  expect(outcomes([one, other], {}, { number: "N-2" })).toEqual(["REFERENCE_SHARED", "REFERENCE_SHARED"]);
  expect(outcomes([{ ...one, status: "EXECUTED", bankReference: "R0" }], {})).toEqual(["REFERENCE_DIFFERS"]);
  expect(outcomes([{ ...one, status: "FAILED" }], {})).toEqual(["REFERENCE_NOT_PAYING"]);
  expect(outcomes([{ ...one, isFailureProposed: true }], {})).toEqual(["FAILURE_PROPOSED"]);
});
