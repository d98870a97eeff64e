import { describe, expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { daysFrom } from "@/lib/domain/instructions/debts/fee-months";
import { feeSheetOf } from "./fee-sheet";

const figures = (netAssets: string) => [{ shareClass: null, netAssets, units: "1000000.00", excluded: {} }];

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
