import { shiftDecimal, withoutEndZeros } from "@/lib/domain/platform/money/units";

/** Gives a message's text. On the server it wraps `translate`; in a component it is `useWords().say`. */
export type Say = (key: string, values?: Record<string, string | number>) => string;

/** A share as an exact percentage: "0.1" gives "10%", and "-0.00125" gives "-0.125%". */
export function formatShare(share: string): string {
  const percent = withoutEndZeros(shiftDecimal(share.replace("-", ""), 2));
  return `${share.startsWith("-") ? "-" : ""}${percent}%`;
}

/** A label as it is written within a sentence. One with a second capital is a name, and stays as it is. */
export function word(say: Say, key: string): string {
  const label = say(`limits.${key}`);
  return /^[A-Z][^A-Z]+$/.test(label) ? label.toLowerCase() : label;
}

type Conjunction = "and" | "or" | "both" | "either" | "words";

export function joined(say: Say, conjunction: Conjunction, items: readonly string[]): string {
  const isList = conjunction === "and" || conjunction === "or";
  return items.reduce((first, next, index) => {
    if (index === 0) return next;
    return say(`limits.join.${isList && index < items.length - 1 ? "comma" : conjunction}`, { first, next });
  }, "");
}

/** Mends the seams between parts: a capital to begin with, and a space between Chinese and letters or figures. */
export function finished(text: string): string {
  const spaced = text
    .replace(/([\u4e00-\u9fff])(?=[A-Za-z\d])|([A-Za-z\d%+-])(?=[\u4e00-\u9fff])/g, "$1$2 ")
    .replace(/,,/g, ",")
    .replace(/） /g, "）");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
