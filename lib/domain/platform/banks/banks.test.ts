import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseAccountNumber } from "./account";
import { bankCodeCheckDigit, parseBankCode } from "./bank-code";
import { parseBic } from "./bic";

describe("bank codes", () => {
  it("reads a code typed with spaces or in full width", () => {
    expect(parseBankCode("１０２ 1000 9999 6")).toEqual({ ok: true, value: "102100099996" });
  });

  it.each(["", "10210009999", "1021000999960", "10210009999X"])("refuses %j", (text) => {
    expect(parseBankCode(text)).toEqual({ ok: false, code: "BANK_CODE_MALFORMED" });
  });

  it("catches every single wrong digit", () => {
    fc.assert(
      fc.property(fc.stringMatching(/^\d{11}$/), fc.nat(11), fc.integer({ min: 1, max: 9 }), (body, at, shift) => {
        const code = body + bankCodeCheckDigit(body);
        const slipped = code.slice(0, at) + ((Number(code[at]) + shift) % 10) + code.slice(at + 1);
        expect(parseBankCode(code).ok).toBe(true);
        expect(parseBankCode(slipped)).toEqual({ ok: false, code: "BANK_CODE_CHECK_DIGIT" });
      }),
      { seed: 3, numRuns: 500 },
    );
  });
});

describe("account numbers", () => {
  it.each([
    ["0200 0045　0908-8100\u200b123", "0200004509088100123"],
    ["６２２２０２０２", "62220202"],
    ["nra 1234 5678", "NRA12345678"],
    ["gb82 west 1234 5698 7654 32", "GB82WEST12345698765432"],
  ])("reads %j", (text, value) => expect(parseAccountNumber(text)).toEqual({ ok: true, value }));

  it.each([
    ["GB82WEST12345698765433", "IBAN_CHECK_DIGITS"],
    ["DE8937040044", "IBAN_LENGTH"],
    ["DE8937040044053201300", "IBAN_LENGTH"],
    ["6.22202E+18", "ACCOUNT_SCIENTIFIC"],
    ["6222****1234", "ACCOUNT_MALFORMED"],
    ["待定", "ACCOUNT_MALFORMED"],
    ["123", "ACCOUNT_LENGTH"],
    ["1".repeat(35), "ACCOUNT_LENGTH"],
  ])("refuses %j", (text, code) => expect(parseAccountNumber(text)).toMatchObject({ ok: false, code }));
});

it("reads BICs of 8 and 11 characters only", () => {
  expect(parseBic("bkch cn bj")).toEqual({ ok: true, value: "BKCHCNBJ" });
  expect(parseBic("BKCHCNBJ110")).toEqual({ ok: true, value: "BKCHCNBJ110" });
  for (const text of ["BKCHCNBJ1", "BKCH12BJ", "BKCHCJNB", "102100099996"]) expect(parseBic(text).ok).toBe(false);
});
