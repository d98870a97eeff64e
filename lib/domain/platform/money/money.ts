import type { Parsed } from "@/lib/domain/platform/refusal";
import { toHalfWidth, withoutInvisibles } from "@/lib/domain/platform/typed-text";
import { type Currency, decimalsOf, symbolsOf } from "./currency";

/** The largest amount, in minor units. Nine hundred of them still add up within a signed 64-bit column. */
export const MAX_MINOR = 10n ** 16n - 1n;

const MAX_TYPED_LENGTH = 64;
const WELL_GROUPED = /^(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?$/;

export interface AmountOptions {
  allowZero?: boolean;
  allowNegative?: boolean;
}

/** Reads an amount as people type it. It never rounds, and never guesses what a stray comma meant. */
export function parseAmount(text: string, currency: Currency, options: AmountOptions = {}): Parsed<bigint> {
  if (text.length > MAX_TYPED_LENGTH) return { ok: false, code: "AMOUNT_MALFORMED" };
  const typed = toHalfWidth(withoutInvisibles(text)).replaceAll("。", ".").replaceAll("−", "-").trim();
  if (typed === "") return { ok: false, code: "AMOUNT_REQUIRED" };

  const { negative, figures } = splitSign(typed, currency);
  if (!/^[\d,.]+$/.test(figures) || !/\d/.test(figures)) return { ok: false, code: "AMOUNT_MALFORMED" };
  if (!WELL_GROUPED.test(figures)) return { ok: false, code: "AMOUNT_SEPARATORS" };

  // Zeros count too: "1.000" is a thousand to some, and must not quietly become one yuan.
  const decimals = decimalsOf(currency);
  const [whole = "", fraction = ""] = figures.replaceAll(",", "").split(".");
  const isFormatPadding = decimals === 0 && /^0{1,2}$/.test(fraction);
  if (fraction.length > decimals && !isFormatPadding) {
    return { ok: false, code: "AMOUNT_DECIMALS", params: { decimals, currency } };
  }

  const minor = BigInt(whole + fraction.padEnd(decimals, "0").slice(0, decimals));
  if (minor === 0n && !options.allowZero) return { ok: false, code: "AMOUNT_ZERO" };
  if (minor > 0n && negative && !options.allowNegative) return { ok: false, code: "AMOUNT_NEGATIVE" };
  if (minor > MAX_MINOR) {
    return { ok: false, code: "AMOUNT_TOO_LARGE", params: { max: formatAmount(MAX_MINOR, currency) } };
  }
  return { ok: true, value: negative ? -minor : minor };
}

/** Takes off one sign and the currency's own mark, in either order. Another currency's mark stays, and is refused. */
function splitSign(typed: string, currency: Currency): { negative: boolean; figures: string } {
  let sign = /^[+-]/.exec(typed)?.[0] ?? "";
  let rest = typed.slice(sign.length);
  const mark = [...symbolsOf(currency), currency].find((symbol) => rest.toUpperCase().startsWith(symbol));
  if (mark) rest = rest.slice(mark.length).trimStart();
  if (sign === "") {
    sign = /^[+-]/.exec(rest)?.[0] ?? "";
    rest = rest.slice(sign.length);
  }
  return { negative: sign === "-", figures: currency === "CNY" ? rest.replace(/\s?元$/, "") : rest };
}

/** The form on the wire: "1234.50". */
export function toDecimal(minor: bigint, currency: Currency): string {
  const decimals = decimalsOf(currency);
  const digits = (minor < 0n ? -minor : minor).toString().padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return (minor < 0n ? "-" : "") + digits.slice(0, point) + (decimals > 0 ? `.${digits.slice(point)}` : "");
}

/** Reads a decimal that Hufu wrote or has already checked. Anything else is a bug, so it throws. */
export function fromDecimal(text: string, currency: Currency): bigint {
  const decimals = decimalsOf(currency);
  const [, whole, fraction = ""] = /^(-?\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined || fraction.length > decimals) throw new RangeError(`Not a ${currency} amount: ${text}`);
  return BigInt(whole + fraction.padEnd(decimals, "0"));
}

/** Whether a decimal on the wire is nil, whatever its currency. */
export const isZero = (decimal: string): boolean => !/[1-9]/.test(decimal);

/** The form on screen: "1,234.50". */
export function formatAmount(amount: bigint | string, currency: Currency): string {
  const minor = typeof amount === "string" ? fromDecimal(amount, currency) : amount;
  return toDecimal(minor, currency).replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ","));
}

/** The quotient, with a half rounded away from zero (四舍五入). */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  const top = dividend < 0n ? -dividend : dividend;
  const bottom = divisor < 0n ? -divisor : divisor;
  const quotient = (2n * top + bottom) / (2n * bottom);
  return dividend < 0n === divisor < 0n ? quotient : -quotient;
}

/** Net assets are in yuan, and units are kept to two decimals likewise. */
export const fen = (figure: string): bigint => fromDecimal(figure, "CNY");

export const yuan = (minor: bigint): string => toDecimal(minor, "CNY");
