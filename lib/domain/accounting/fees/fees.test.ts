import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { differencesOf } from "@/lib/domain/accounting/valuation/compare";
import { valuedFrom } from "@/lib/domain/accounting/valuation/days";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { billOf, type FeeLedger } from "@/lib/domain/instructions/debts/fee-bill";
import { daysFrom, monthAfter } from "@/lib/domain/instructions/debts/fee-months";
import cases from "@/tests/cases/fees.json";
import { feeSheetOf } from "./fee-sheet";
import { feePreviewSchema, previewFee } from "./preview";

const figures = (netAssets: string) => [{ shareClass: null, netAssets, units: "1000000.00", excluded: {} }];

test.each(cases.cases)("a month's fee: $why", ({ total, payBy, ...input }) => {
  expect(previewFee(KNOWN_YEARS, feePreviewSchema.parse(input))).toEqual({ total, payBy });
});

test("a working day without a valuation is refused, not bridged", () => {
  const input = feePreviewSchema.parse(cases.cases[0]);
  const valuations = input.valuations.filter(({ date }) => date !== "2026-09-15");
  expect(() => previewFee(KNOWN_YEARS, { ...input, valuations })).toThrow("VALUATION_MISSING");
});

describe("rates", () => {
  const first = PRESETS["icbc-hybrid"];
  const amended = (changes: object): Terms => ({
    ...first,
    fees: { ...first.fees, items: [{ ...first.fees.items[0]!, ...changes }] },
  });
  const agreed = new Map(daysFrom("2026-01-31", "2026-02-28").map((date) => [date, figures("365000000.00")]));

  function february(terms: Terms, from: string) {
    const versions = [
      { from: "2026-01-05", terms: first },
      { from, terms },
    ];
    return feeSheetOf(
      { calendar: KNOWN_YEARS, terms, versions, valuedFrom: "2026-01-31", agreed },
      "MANAGEMENT_FEE",
      "2026-02",
    ).total;
  }

  test("a dated change counts from its day, even when agreed later", () => {
    const terms = amended({ rateChanges: [{ from: "2026-02-11", annualRate: "0.012" }] });
    expect(february(terms, "2026-03-02")).toBe(10n * 1_500_000n + 18n * 1_200_000n);
  });

  test("a new rate without a date leaves earlier days alone", () => {
    expect(february(amended({ annualRate: "0.012" }), "2026-02-21")).toBe(20n * 1_500_000n + 8n * 1_200_000n);
  });
});

test.each([
  ["a month's last valuation opens the next", "2026-01-30", "2026-03-03", "2026-01-31"],
  ["a fund already open owes for the whole month", "2026-02-10", "2026-01-05", "2026-01-31"],
  ["a new fund owes from its first working day", "2026-02-10", "2026-02-07", "2026-02-09"],
  ["history from before opening starts where it starts", "2026-02-10", "2026-03-03", "2026-02-10"],
])("%s", (_why, firstValued, opened, expected) => {
  expect(valuedFrom(KNOWN_YEARS, "exchange", firstValued, opened)).toBe(expected);
});

test.each([
  ["abc-fof", "1000000.01", "minor"],
  ["abc-fof", "1002400.00", "error"],
  ["abc-fof", "1002500.00", "file"],
  ["abc-fof", "995100.00", "file"],
  ["abc-fof", "995000.00", "announce"],
  ["cmb-qdii", "1004000.00", "error"],
  ["cmb-qdii", "1004500.00", "announce"],
] as const)("under %s, %s against 1,000,000.00 is graded %s", (preset, stated, grade) => {
  expect(differencesOf(figures(stated), figures("1000000.00"), PRESETS[preset].valuation)).toMatchObject([{ grade }]);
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
