const UNSEEN = /[\s\u0085\p{Default_Ignorable_Code_Point}\u2800]/gu;
const DASHES = /[\u2010-\u2015\u2212]/g;
/** Most codes and Chinese names are their own keys, and judging limits asks for millions. */
const PLAIN = /^[\dA-Z.\u4e00-\u9fa5]*$/;

/**
 * A number or reference as it is compared: width, letter case, spaces and characters that show nothing do not count.
 * The SQL function `identity_key` gives the same answers, which is why only Latin letters are folded: for others,
 * PostgreSQL's answer depends on the database's locale.
 */
export function identityKey(text: string): string {
  if (PLAIN.test(text)) return text;
  return text
    .normalize("NFKC")
    .replace(UNSEEN, "")
    .replace(DASHES, "-")
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}
