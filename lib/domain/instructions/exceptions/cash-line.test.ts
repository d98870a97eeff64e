import fc from "fast-check";
import { expect, test } from "vitest";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { cashLineOf, type Claim } from "./cash-line";

const today = "2026-03-03";
const claims = fc
  .array(
    fc.record({
      type: fc.constantFrom("IPO", "REDEMPTION"),
      status: fc.constantFrom("RECEIVED", "REVIEWED", "AWAITING_FUNDS"),
      amount: fc.bigInt(1n, 1000n),
      payDate: fc.constantFrom(today, "2026-03-04"),
      arrival: fc.nat(3).map((minute) => new Date(minute * 60_000)),
    }),
    { minLength: 1, maxLength: 12 },
  )
  .map((items): Claim[] => items.map((item, index) => ({ ...item, id: String(index) })));

test("every claim has a place of its own, and the last lacks what the whole line lacks", () => {
  fc.assert(
    fc.property(claims, fc.bigInt(0n, 5000n), fc.boolean(), (all, available, ipoLast) => {
      const lines = all
        .map((own) => cashLineOf(own, all, { available, ipoLast, today }))
        .sort((a, b) => a.ahead.length - b.ahead.length);
      expect(lines.map(({ ahead }) => ahead.length)).toEqual(all.map((_, index) => index));
      const lacking = all.reduce((sum, { amount }) => sum + amount, -available);
      expect(lines.at(-1)?.shortfallInLine).toBe(lacking > 0n ? lacking : 0n);
    }),
    { seed: 4 },
  );
});

test.each([
  ["abc-fof", true, 0],
  ["icbc-hybrid", false, 0],
  ["cmb-fof", false, 0],
  ["boc-hybrid", false, 1],
  ["cmb-qdii", false, 0],
] as const)(
  "under %s, a redemption resumes by itself: %s; later claims ahead of an IPO: %i",
  (preset, automatic, ahead) => {
    const { automaticFor, ipoLast } = PRESETS[preset].shortFunds;
    const today = "2026-03-03";
    const ipo = {
      id: "ipo",
      type: "IPO",
      status: "REVIEWED",
      amount: 100n,
      payDate: today,
      arrival: new Date(0),
    } as const;
    const later = {
      ...ipo,
      id: "later",
      type: "T0_SETTLEMENT",
      status: "RECEIVED",
      arrival: new Date(60_000),
    } as const;
    expect(automaticFor.includes("REDEMPTION")).toBe(automatic);
    expect(cashLineOf(ipo, [ipo, later], { available: 140n, ipoLast, today }).ahead).toHaveLength(ahead);
  },
);
