import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parseBankCode } from "@/lib/domain/platform/banks/bank-code";
import { compareBankCode } from "@/lib/domain/platform/banks/which-bank";

it("accepts real banks' codes, and none with another check digit", () => {
  const { codes } = JSON.parse(readFileSync(`${process.env.PUBLIC_FILES}/bank-codes.json`, "utf8"));
  expect(codes.length).toBeGreaterThan(0);
  for (const { code, name } of codes) {
    const accepted = [..."0123456789"]
      .map((digit) => code.slice(0, 11) + digit)
      .filter((text) => parseBankCode(text).ok);
    expect(accepted, name).toEqual([code]);
    expect(compareBankCode(name, code).likeness, name).toBe("same");
  }
});
