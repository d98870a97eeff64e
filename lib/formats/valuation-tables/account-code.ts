/** A 科目代码, however its firm writes it. */
export interface AccountCode {
  /** Such as ["1102", "01", "01"]: the industry's account, then the firm's own levels. */
  levels: string[];
  /** Whole, since codes of seven and nine digits may end alike. */
  security?: string;
  /** Such as SH or OTC. */
  suffix?: string;
}

/** Some charts keep all investments under it, a level deeper. */
export const ALL_INVESTMENTS = "1101";

const SUFFIX = /(?: ([A-Z]{1,4})|(?:[._-]|(?<=\d{4}))(SH|SZ|BJ|HK|HG|IB|OF|OTC|CFX))$/;

export const isAccountCode = (text: string): boolean => /^[1-6]\d{3}(?![:年\p{Script=Han}])/u.test(text);

/** A space may stand only beside a separator or before the market. */
export const hasStrayWords = (text: string): boolean => /[^._-] [^._-]/.test(text.replace(SUFFIX, "").slice(10));

const levelsOf = (account: string): string[] => [account.slice(0, 4), ...(account.slice(4).match(/..?/g) ?? [])];

/** Where nothing separates the levels, the table's other rows say how deep they go. */
function splitPlain(code: string, all: ReadonlySet<string>): AccountCode {
  let depth = code.startsWith(ALL_INVESTMENTS) && !all.has(code.slice(0, 8)) ? 10 : 8;
  while (code.length > depth + 2 && all.has(code.slice(0, depth + 2))) depth += 2;
  if (code.length <= depth + 2) return { levels: levelsOf(code) };
  return { levels: levelsOf(code.slice(0, depth)), security: code.slice(depth) };
}

function splitSeparated(code: string, separator: string, endsInSecurity: boolean): AccountCode {
  const [account = "", ...parts] = code.split(separator);
  const found = parts.findIndex((part, at) => part.length > 3 || (endsInSecurity && at === parts.length - 1));
  const own = found < 0 ? parts : parts.slice(0, found);
  // A spreadsheet takes 1002.10 for a number, and drops its zero.
  const levels = [...levelsOf(account), ...own.map((part) => part.padEnd(2, "0"))];
  return found < 0 ? { levels } : { levels, security: parts.slice(found).join(separator) };
}

/** `all` are the table's codes. */
export function splitCode(text: string, all: ReadonlySet<string>): AccountCode {
  const ending = SUFFIX.exec(text);
  const [code, suffix] = [text.slice(0, ending?.index).replaceAll(" ", ""), ending?.[1] ?? ending?.[2]];
  const separator = /^[0-9A-Z]{4,10}([._-])/.exec(code)?.[1];
  return { ...(separator ? splitSeparated(code, separator, Boolean(suffix)) : splitPlain(code, all)), suffix };
}
