import type { Parsed } from "@/lib/domain/platform/refusal";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";

/** The ISO 7064 MOD 11,10 check digit that follows a code's first eleven digits. */
export function bankCodeCheckDigit(digits: string): string {
  let product = 10;
  for (const digit of digits) product = (((product + Number(digit)) % 10 || 10) * 2) % 11;
  return String((11 - product) % 10);
}

/** Reads a 大额支付号: three digits of bank, four of city, four of branch, and a check digit. */
export function parseBankCode(text: string): Parsed<string> {
  const code = compactIdentifier(text);
  if (!/^\d{12}$/.test(code)) return { ok: false, code: "BANK_CODE_MALFORMED" };
  if (bankCodeCheckDigit(code.slice(0, 11)) !== code[11]) return { ok: false, code: "BANK_CODE_CHECK_DIGIT" };
  return { ok: true, value: code };
}
