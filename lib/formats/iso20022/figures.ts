import { type Currency, decimalsOf, isCurrency } from "@/lib/domain/platform/money/currency";
import { MAX_MINOR } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { badValue, missing } from "./elements";
import type { Element } from "./xml";

/** The most decimals that ISO 20022 allows. A control sum adds figures whatever their currencies, so all share one scale. */
const SCALE = 17;
export type Figure = bigint;

const unitOf = (currency: Currency): bigint => 10n ** BigInt(SCALE - decimalsOf(currency));

export const figureFrom = (minor: bigint, currency: Currency): Figure => minor * unitOf(currency);
export const sumOf = (figures: Figure[]): Figure => figures.reduce((sum, figure) => sum + figure, 0n);

export function figureOf(element: Element): Figure {
  const [, whole, fraction = ""] = /^\+?(?=\.?\d)(\d{0,18})(?:\.(\d{0,17}))?$/.exec(element.text) ?? [];
  if (whole === undefined) throw badValue(element);
  return BigInt(whole + fraction.padEnd(SCALE, "0"));
}

/** With no more zeros at its end than make up `decimals`. */
export function writeFigure(figure: Figure, decimals = 0): string {
  const digits = figure.toString().padStart(SCALE + 1, "0");
  const fraction = digits.slice(-SCALE).replace(/0+$/, "").padEnd(decimals, "0");
  return digits.slice(0, -SCALE) + (fraction && `.${fraction}`);
}

export function currencyOf(amount: Element): string {
  const currency = amount.attributes.Ccy?.trim();
  if (!currency) throw missing(amount, "@Ccy");
  return currency;
}

/** As amounts go on the wire. One with too many decimals keeps them, to be refused where it is used. */
export function writtenAmount(amount: Element): string {
  const currency = currencyOf(amount);
  return writeFigure(figureOf(amount), isCurrency(currency) ? decimalsOf(currency) : 0);
}

/** Exactly, or not at all: 8.850 euros are 8.85, and 8.855 are refused. */
export function minorUnitsOf(amount: Element, currency: Currency): bigint {
  const [figure, unit] = [figureOf(amount), unitOf(currency)];
  const { line, text: value } = amount;
  if (figure % unit !== 0n) throw refusal("ISO_DECIMALS", { line, value, currency, decimals: decimalsOf(currency) });
  if (figure / unit > MAX_MINOR) throw badValue(amount);
  return figure / unit;
}

/** What a file says of its own contents, or of the file that it answers. Either may be left out. */
export interface Controls {
  count?: Element;
  sum?: Element;
}

export function requireControls({ count, sum }: Controls, figures: Figure[]): void {
  if (count && !/^\d{1,15}$/.test(count.text)) throw badValue(count);
  if (sum && figureOf(sum) !== sumOf(figures)) {
    const found = writeFigure(sumOf(figures), 2);
    throw refusal("ISO_CONTROL_SUM", { line: sum.line, element: sum.name, stated: sum.text, found });
  }
  if (count && Number(count.text) !== figures.length) {
    throw refusal("ISO_COUNT", { line: count.line, element: count.name, stated: count.text, found: figures.length });
  }
}
