import fc from "fast-check";
import { expect, test } from "vitest";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { batchActionsOf, batchBody, type BatchRow, isPlain, sightOf, totalsOf } from "./batch";

const warned = (...codes: string[]) =>
  ({
    id: "a",
    version: 2,
    takenBy: null,
    obstacles: [],
    warnings: codes.map((code) => ({ code })),
  }) as unknown as BatchRow;

test("totals are exact for each fund and currency, and never add currencies together", () => {
  const payment = fc.record({
    fundCode: fc.constantFrom("A", "B", "C"),
    currency: fc.constantFrom("CNY" as const, "USD" as const),
    minor: fc.bigInt(1n, 10n ** 16n - 1n),
  });
  fc.assert(
    fc.property(fc.array(payment), (payments) => {
      const totals = totalsOf(payments.map((one) => ({ ...one, amount: toDecimal(one.minor, one.currency) })));
      for (const { fundCode, currency, count, amount } of totals) {
        const own = payments.filter((one) => one.currency === currency && (fundCode ?? one.fundCode) === one.fundCode);
        expect([count, amount]).toEqual([own.length, own.reduce((sum, { minor }) => sum + minor, 0n)]);
      }
      expect(totals.reduce((sum, { count }) => sum + count, 0)).toBe(payments.length * 2);
    }),
    { seed: 1 },
  );
});

test("a warning keeps a row out of select-all, and a new one undoes its tick", () => {
  expect([warned(), warned("LATE"), { ...warned(), takenBy: "乙" }].map(isPlain)).toEqual([true, false, false]);
  expect(sightOf(warned("LATE", "SHORT_OF_FUNDS"))).not.toBe(sightOf(warned("LATE")));
  expect(sightOf({ ...warned(), version: 3 })).not.toBe(sightOf(warned()));
});

test("a row acknowledges only the warnings that it showed", () => {
  const typed = { reason: "已核实" };
  expect(batchBody("sign", warned("LATE", "LATE"), typed)).toEqual({ version: 2, acknowledge: ["LATE"], ...typed });
  expect(batchBody("sign", warned(), typed)).toEqual({ version: 2 });
  expect(batchBody("return", warned("LATE"), typed)).toEqual({ version: 2, ...typed });
  expect(batchActionsOf(["approver"])).toEqual(["release", "confirm"]);
});
