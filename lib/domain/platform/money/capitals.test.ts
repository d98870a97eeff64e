import fc from "fast-check";
import { describe, expect, it } from "vitest";
import worked from "@/tests/cases/capitals.json";
import { parseCapitals, toCapitals } from "./capitals";
import { CURRENCIES } from "./currency";
import { fromDecimal } from "./money";

const seeded = { seed: 2, numRuns: 2000 };
// Zeros are where the rule is hard, so half of the digits are zeros.
const amounts = fc
  .array(fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength: 16, size: "max" })
  .map((digits) => BigInt(digits.join("")));

describe.each(worked.cases)("$amount", ({ amount, canonical, alsoAccepted, rejected }) => {
  const value = fromDecimal(amount, "CNY");

  it("is written one way, and read from every legal spelling and no other", () => {
    expect(toCapitals(value, "CNY")).toBe(canonical);
    for (const text of [canonical, ...alsoAccepted])
      expect(parseCapitals(text, "CNY"), text).toEqual({ ok: true, value });
    for (const text of rejected) expect(parseCapitals(text, "CNY"), text).not.toEqual({ ok: true, value });
  });
});

it.each([
  [12345n, "USD", "美元壹佰贰拾叁元肆角伍分"],
  [1500n, "JPY", "日元壹仟伍佰元整"],
  [1005n, "KWD", "科威特第纳尔壹元零伍厘"],
  [105n, "KWD", "科威特第纳尔壹角零伍厘"],
  [5n, "CNY", "人民币伍分"],
  [100010000000000n, "CNY", "人民币壹万零壹亿元整"],
] as const)("writes %s minor units of %s", (minor, currency, text) => expect(toCapitals(minor, currency)).toBe(text));

it.each([
  ["壹元整", "CAPITALS_CURRENCY"],
  ["美元壹元整", "CAPITALS_CURRENCY"],
  ["人民币 壹元整", "CAPITALS_SPACE"],
  ["人民币两元整", "CAPITALS_CHARACTER"],
  ["人民币壹元", "CAPITALS_ENDING"],
  ["人民币壹分整", "CAPITALS_ENDING"],
  ["人民币拾元整", "CAPITALS_MALFORMED"],
  ["人民币壹元零伍厘", "CAPITALS_MALFORMED"],
  ["人民币壹万万万万万元整", "CAPITALS_MALFORMED"],
  ["人民币", "CAPITALS_MALFORMED"],
])("says what is wrong with %s", (text, code) => expect(parseCapitals(text, "CNY")).toMatchObject({ ok: false, code }));

it("reads back what it writes, in every currency", () => {
  fc.assert(
    fc.property(amounts, fc.constantFrom(...CURRENCIES), (value, currency) => {
      expect(parseCapitals(toCapitals(value, currency), currency)).toEqual({ ok: true, value });
    }),
    seeded,
  );
});

it("never reads the same amount once a character other than 零 or 整 is lost", () => {
  fc.assert(
    fc.property(amounts, fc.nat(), (value, seed) => {
      const characters = [...toCapitals(value, "CNY")];
      const [lost] = characters.splice(seed % characters.length, 1);
      fc.pre(lost !== "零" && lost !== "整");
      expect(parseCapitals(characters.join(""), "CNY")).not.toEqual({ ok: true, value });
    }),
    seeded,
  );
});
