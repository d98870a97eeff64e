import fc from "fast-check";
import { expect, test } from "vitest";
import { billOf, type FeeLedger, type FeePayment, mostPayableFor } from "./fee-bill";
import { carriedTwice } from "./fee-carried-twice";
import { monthAfter } from "./fee-months";

const MONTHS = ["2026-01", "2026-02", "2026-03", "2026-04"];
const sum = (amounts: (string | null)[]) => amounts.reduce((total, amount) => total + BigInt(amount ?? 0), 0n);

const payment = (period: string, amount: bigint, isTopUp: boolean): FeePayment => ({
  ...{ id: "", number: "", period, isTopUp, amount: String(amount), currency: "CNY" },
  ...{ origin: "screen", status: "EXECUTED", sent: true, inDoubt: false },
});

test("top-ups in any order make up what a fee is short by, and never take it past its accruals", () => {
  const month = fc.record({ accrued: fc.bigInt(1n, 1000n), paid: fc.bigInt(1n, 1000n) });
  const months = fc.array(month, { minLength: 4, maxLength: 4 });
  const order = fc.shuffledSubarray(MONTHS, { minLength: 4 });
  const property = fc.property(months, order, (figures, toppedUp) => {
    const ledger: FeeLedger = {
      months: figures.map(({ accrued }, at) => ({
        month: MONTHS[at]!,
        accrued: `${accrued}`,
        missing: [],
        nil: false,
      })),
      payments: figures.map(({ paid }, at) => payment(MONTHS[at]!, paid, false)),
    };
    const paid = (period?: string) =>
      sum(ledger.payments.filter((one) => !period || one.period === period).map(({ amount }) => amount));
    const [accrued, before] = [sum(ledger.months.map((one) => one.accrued)), paid()];
    for (const period of toppedUp) {
      const left = mostPayableFor(ledger, period)! - paid(period);
      if (left > 0n) ledger.payments.push(payment(period, left, true));
    }
    expect(paid()).toBe(before > accrued ? before : accrued);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

const months = MONTHS.map((month) => ({ month, accrued: "100", missing: [], nil: false }));
const most = (payments: FeePayment[], period: string, amount: number, isTopUp = false) =>
  carriedTwice({ months, payments }, { id: "new", period, amount: `${amount}`, isTopUp })?.most;
const short = payment("2026-01", 60n, false);
const failed = { ...short, status: "FAILED" as const };

test("a shortfall of 40 that February carries is not also paid in January, in either order", () => {
  expect(most([short], "2026-02", 140)).toBeUndefined();
  expect(most([short], "2026-02", 150)).toBeUndefined();
  expect(most([short, payment("2026-01", 30n, true)], "2026-02", 140)).toBe(110n);
  expect(most([failed, payment("2026-01", 100n, false)], "2026-02", 140)).toBe(100n);
  expect(most([failed, short], "2026-02", 140)).toBeUndefined();

  const carrying = payment("2026-02", 140n, false);
  expect(most([failed, carrying], "2026-01", 100)).toBe(60n);
  expect(most([failed, carrying, { ...failed, amount: "100" }], "2026-01", 100)).toBe(60n);
  expect(most([failed, carrying], "2026-01", 60)).toBeUndefined();
  expect(most([failed, payment("2026-02", 100n, false)], "2026-01", 100)).toBeUndefined();
});

test("a failed payment that the bank made after all is not billed again the next month", () => {
  const payments = [{ ...failed, inDoubt: true }, payment("2026-01", 40n, true)];
  expect(billOf({ months, payments }, "2026-02")?.amount).toBe(100n);
  expect(most(payments, "2026-02", 160)).toBe(100n);
});

test("whatever was paid and however it was corrected, the next bill squares the fund's whole life", () => {
  const amount = fc.bigInt({ min: 1n, max: 10n ** 12n });
  const squares = fc.property(
    fc.array(fc.record({ accrued: amount, paid: fc.option(amount) }), { maxLength: 24 }),
    amount,
    (past, latest) => {
      const ledger: FeeLedger = { months: [], payments: [] };
      let [month, owed] = ["2024-11", latest];
      for (const { accrued, paid } of past) {
        ledger.months.push({ month, accrued: `${accrued}`, missing: [], nil: paid === null });
        const payment = {
          id: month,
          number: month,
          period: month,
          payDate: "",
          amount: `${paid}`,
          currency: "CNY",
          origin: "screen",
        };
        if (paid !== null) ledger.payments.push({ ...payment, status: "EXECUTED", sent: true });
        owed += accrued - (paid ?? 0n);
        month = monthAfter(month);
      }
      ledger.months.push({ month, accrued: `${latest}`, missing: [], nil: false });
      expect(billOf(ledger, month)?.amount).toBe(owed);
    },
  );
  fc.assert(squares, { seed: 7 });
});
