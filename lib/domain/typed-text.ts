/** Full-width forms (１２，Ａ) as their ASCII twins. Narrower than NFKC, which would also read "²" or "①" as a digit. */
export function toHalfWidth(text: string): string {
  return text.replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

/** Drops the zero-width and direction marks that ride along when text is pasted from a page or a chat. */
export function withoutInvisibles(text: string): string {
  return text.replace(/\p{Cf}/gu, "");
}

/** An identifier as it was typed or pasted, reduced to its characters: no spaces or dashes, in upper case. */
export function compactIdentifier(text: string): string {
  return toHalfWidth(withoutInvisibles(text))
    .replace(/[\s\p{Pd}]/gu, "")
    .replace(/[a-z]/g, (letter) => letter.toUpperCase());
}
