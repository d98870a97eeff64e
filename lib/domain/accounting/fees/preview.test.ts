import { expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import cases from "@/tests/cases/fees.json";
import { feePreviewSchema, previewFee } from "./preview";

test.each(cases.cases)("a month's fee: $why", ({ total, payBy, ...input }) => {
  expect(previewFee(KNOWN_YEARS, feePreviewSchema.parse(input))).toEqual({ total, payBy });
});

test("a working day without a valuation is refused, not bridged", () => {
  const input = feePreviewSchema.parse(cases.cases[0]);
  const valuations = input.valuations.filter(({ date }) => date !== "2026-09-15");
  expect(() => previewFee(KNOWN_YEARS, { ...input, valuations })).toThrow("VALUATION_MISSING");
});
