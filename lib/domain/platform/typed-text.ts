/** Full-width forms (１２，Ａ) as their ASCII twins. Narrower than NFKC, which would also read "²" or "①" as a digit. */
export function toHalfWidth(text: string): string {
  return text.replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

/**
 * What shows nothing, or changes the order in which its neighbours show: format and direction marks, whatever Unicode
 * lets a font ignore (Hangul fillers, variation selectors, tags), C1 controls, non-characters, and the few symbols
 * that are drawn blank.
 */
const INVISIBLE =
  /[\p{Cf}\p{Default_Ignorable_Code_Point}\p{Noncharacter_Code_Point}\u0080-\u009f\u2800\ufffc\u{13441}\u{13442}\u{1d159}]|\u{16fe4}/gu;

export const hasInvisibles = (text: string): boolean => text.search(INVISIBLE) >= 0;

/** Drops the characters that ride along unseen when text is pasted from a page or a chat. */
export function withoutInvisibles(text: string): string {
  return text.replace(INVISIBLE, "");
}

/** For text that is stored with such characters, and so cannot lose them: each is written out, as [U+200B]. */
export function showInvisibles(text: string): string {
  const hexOf = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return text.replace(INVISIBLE, (character) => `[U+${hexOf(character).padStart(4, "0")}]`);
}

export const looksBlank = (text: string): boolean => withoutInvisibles(text).trim() === "";

/** A JSON value with every text in it cleaned, which is how a body must be before it is signed. */
export function withVisibleText<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value), (_, member: unknown) =>
    typeof member === "string" ? withoutInvisibles(member) : member,
  ) as Value;
}

/** An identifier as it was typed or pasted, reduced to its characters: no spaces or dashes, in upper case. */
export function compactIdentifier(text: string): string {
  return toHalfWidth(withoutInvisibles(text))
    .replace(/[\s\p{Pd}]/gu, "")
    .replace(/[a-z]/g, (letter) => letter.toUpperCase());
}
