import type { Parsed } from "@/lib/domain/platform/refusal";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import { ibanLengthIn } from "./iban-lengths";

const MIN_LENGTH = 4;
/** The longest IBAN, and the most that ISO 20022 carries. */
const MAX_LENGTH = 34;
const IBAN_SHAPE = /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/;
/** Long enough to be an IBAN that was cut short, rather than a local number with a prefix. */
const IBAN_START = /^[A-Z]{2}\d{2}[A-Z\d]{8}/;
/** What a spreadsheet leaves of a long number that it took for a quantity: 6.22202E+18. */
const SCIENTIFIC = /^\d(?:\.\d+E\+?|E\+)\d+$/;

export function isIban(account: string): boolean {
  if (!IBAN_SHAPE.test(account)) return false;
  const rotated = account.slice(4) + account.slice(0, 4);
  return BigInt(rotated.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n === 1n;
}

/** Reads an account number. Letters are allowed, since NRA, FT and foreign accounts have them. */
export function parseAccountNumber(text: string): Parsed<string> {
  const account = compactIdentifier(text);
  if (SCIENTIFIC.test(account)) return { ok: false, code: "ACCOUNT_SCIENTIFIC" };
  if (!/^[A-Z\d]*$/.test(account) || !/\d/.test(account)) return { ok: false, code: "ACCOUNT_MALFORMED" };
  if (account.length < MIN_LENGTH || account.length > MAX_LENGTH) {
    return { ok: false, code: "ACCOUNT_LENGTH", params: { min: MIN_LENGTH, max: MAX_LENGTH } };
  }
  const country = account.slice(0, 2);
  const length = IBAN_START.test(account) ? ibanLengthIn(country) : undefined;
  if (length && account.length !== length) return { ok: false, code: "IBAN_LENGTH", params: { country, length } };
  if (IBAN_SHAPE.test(account) && !isIban(account)) return { ok: false, code: "IBAN_CHECK_DIGITS" };
  return { ok: true, value: account };
}
