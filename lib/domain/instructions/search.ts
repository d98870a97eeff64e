import { identityKey } from "@/lib/domain/platform/identity-key";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { parseAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { shortNameOf } from "@/lib/domain/platform/short-name";

/* What the list's one box means. The database and the browser's live rows both go by it. */

/** Text as a search compares it, which is also what the SQL function `reference_key` gives. */
export const searchKey = (text: string): string => identityKey(text).replaceAll("-", "");

/** A decimal without trailing zeros, so that 1234.5 and 1234.50 are one figure in any currency. */
export const figureOf = (decimal: string): string => (decimal.includes(".") ? decimal.replace(/\.?0*$/, "") : decimal);

/** The amount that was typed, if it reads as one. A leading zero makes it a number, as of an account. */
export function typedFigure(typed: string): string | undefined {
  if (/^0\d/.test(identityKey(typed))) return undefined;
  for (const currency of CURRENCIES) {
    const amount = parseAmount(typed, currency);
    if (amount.ok) return figureOf(toDecimal(amount.value, currency));
  }
  return undefined;
}

/** Nearly every fund's name holds these words, so 证券 looks for a payee and not for all funds. */
const LEGAL_FORM = "开放式证券投资基金中基金";

/** Whether a `searchKey` is a fund's code, or part of its name. */
export function namesFund(key: string, fund: { code: string; name: string }): boolean {
  if (key === searchKey(fund.code) || searchKey(shortNameOf(fund)).includes(key)) return true;
  return !LEGAL_FORM.includes(key) && searchKey(fund.name).includes(key);
}
