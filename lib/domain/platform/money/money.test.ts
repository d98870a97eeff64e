import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CURRENCIES } from "./currency";
import { divideHalfUp, formatAmount, fromDecimal, MAX_MINOR, parseAmount, toDecimal } from "./money";

const seeded = { seed: 1, numRuns: 500 };

describe("parseAmount", () => {
  it.each([
    ["1,234.50", 123450n],
    ["1234.5", 123450n],
    ["１，２３４．５０", 123450n],
    ["1234。50", 123450n],
    [" ¥1,234.50 ", 123450n],
    ["￥ 12", 1200n],
    ["rmb12", 1200n],
    ["CNY 12", 1200n],
    ["12元", 1200n],
    ["\u200b4.35\u00a0", 435n],
    ["+0.01", 1n],
    ["99,999,999,999,999.99", MAX_MINOR],
  ])("reads %j", (text, value) => expect(parseAmount(text, "CNY")).toEqual({ ok: true, value }));

  it.each([
    [" ", "AMOUNT_REQUIRED"],
    ["0.00", "AMOUNT_ZERO"],
    ["-0", "AMOUNT_ZERO"],
    ["-1", "AMOUNT_NEGATIVE"],
    ["¥-1", "AMOUNT_NEGATIVE"],
    ["1.005", "AMOUNT_DECIMALS"],
    ["1.000", "AMOUNT_DECIMALS"],
    ["12,34", "AMOUNT_SEPARATORS"],
    ["1.234,50", "AMOUNT_SEPARATORS"],
    ["0,500", "AMOUNT_SEPARATORS"],
    [".5", "AMOUNT_SEPARATORS"],
    ["1 2", "AMOUNT_MALFORMED"],
    ["1e6", "AMOUNT_MALFORMED"],
    ["10²", "AMOUNT_MALFORMED"],
    ["5万", "AMOUNT_MALFORMED"],
    ["$5", "AMOUNT_MALFORMED"],
    ["--5", "AMOUNT_MALFORMED"],
    ["100000000000000", "AMOUNT_TOO_LARGE"],
  ])("refuses %j", (text, code) => expect(parseAmount(text, "CNY")).toMatchObject({ ok: false, code }));

  it("follows the currency's decimals", () => {
    expect(parseAmount("1.005", "KWD")).toEqual({ ok: true, value: 1005n });
    expect(parseAmount("1,500.00", "JPY")).toEqual({ ok: true, value: 1500n });
    expect(parseAmount("1.5", "JPY")).toMatchObject({ code: "AMOUNT_DECIMALS" });
    expect(parseAmount("1.000", "JPY")).toMatchObject({ code: "AMOUNT_DECIMALS" });
  });

  it("reads back whatever is written for the wire or the screen", () => {
    const amounts = fc.bigInt({ min: -MAX_MINOR, max: MAX_MINOR });
    fc.assert(
      fc.property(amounts, fc.constantFrom(...CURRENCIES), (minor, currency) => {
        const decimal = toDecimal(minor, currency);
        expect(fromDecimal(decimal, currency)).toBe(minor);
        expect(
          parseAmount(formatAmount(decimal, currency), currency, { allowZero: true, allowNegative: true }),
        ).toEqual({ ok: true, value: minor });
      }),
      seeded,
    );
  });
});

it("writes amounts with the currency's decimals", () => {
  expect(toDecimal(-5n, "CNY")).toBe("-0.05");
  expect(formatAmount(123456789n, "CNY")).toBe("1,234,567.89");
  expect(formatAmount("-1234.5", "KWD")).toBe("-1,234.500");
  expect(formatAmount(1000n, "JPY")).toBe("1,000");
});

it("never rounds a trusted decimal", () => expect(() => fromDecimal("1.005", "CNY")).toThrow(RangeError));

describe("divideHalfUp", () => {
  it("rounds a half away from zero", () => {
    expect([divideHalfUp(5n, 2n), divideHalfUp(-5n, 2n), divideHalfUp(5n, -2n), divideHalfUp(249n, 100n)]).toEqual([
      3n,
      -3n,
      -3n,
      2n,
    ]);
  });

  it("is never more than a half out", () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.bigInt({ min: 1n, max: 10n ** 12n }), (dividend, divisor) => {
        const error = 2n * (divideHalfUp(dividend, divisor) * divisor - dividend);
        return -divisor <= error && error <= divisor;
      }),
      seeded,
    );
  });
});
