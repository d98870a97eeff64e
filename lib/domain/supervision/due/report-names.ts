import type { ThingName } from "@/lib/domain/agreements/duties/things-due";
import { lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import { identityKey } from "@/lib/domain/platform/identity-key";
import { shortNameOf } from "@/lib/domain/platform/short-name";

/* What a file's name says of the report in it. */

const YEAR = String.raw`(?<!\d)(20\d\d)\s*(?:年度?|[-_.])?\s*`;
const QUARTERS = "一二三四";

const monthEnd = (year: string, month: number): string => lastDayOf(`${year}-${String(month).padStart(2, "0")}`);
const quarterOf = (said: string): number => (QUARTERS.includes(said) ? QUARTERS.indexOf(said) + 1 : Number(said));

const PERIODS: [thing: ThingName, said: RegExp, month: (said: string) => number][] = [
  ["quarterly", new RegExp(`${YEAR}(?:第?([1-4${QUARTERS}])季|Q([1-4]))`, "i"), (said) => 3 * quarterOf(said)],
  ["interim", new RegExp(`${YEAR}(?:中期|半年|中报|上半年|H1)`, "i"), () => 6],
  ["annual", /(?<!\d)(20\d\d)\s*年?\s*年度?报/, () => 12],
  ["monthly", /(?<!\d)(20\d\d)\s*年\s*(1[0-2]|0?[1-9])\s*月(?!\s*\d+\s*日)/, Number],
];

/** Null if it names no period. A day in it, such as that of printing, is none. */
export function periodNamedIn(fileName: string): { thing: ThingName; date: string } | null {
  const name = fileName.normalize("NFKC");
  for (const [thing, pattern, monthOf] of PERIODS) {
    const [, year, ...parts] = pattern.exec(name) ?? [];
    if (year) return { thing, date: monthEnd(year, monthOf(parts.find(Boolean) ?? "")) };
  }
  return null;
}

/** The period that the name gives, where that is not the one meant. Only a report is also told by its kind. */
export function otherPeriodIn(fileName: string, thing: ThingName, date: string): ReturnType<typeof periodNamedIn> {
  const named = periodNamedIn(fileName);
  if (!named || !PERIODS.some(([report]) => report === thing)) return null;
  return named.thing === thing && named.date === date ? null : named;
}

/** What would follow a fund's name only if another fund were meant, such as its feeder. */
const GOES_ON = /^(?:联接|发起|增强|LOF|FOF|ETF|\d+号|[一二三四五六七八九十]+[号期])/;
const nameKey = (name: string): string => identityKey(shortNameOf({ name: identityKey(name) }));

/** The funds that a file's path names, by code or by name. A match is sure only if there is one. */
export function fundsNamedIn(funds: readonly { code: string; name: string }[]): (path: string) => string[] {
  const known = funds.map(({ code, name }) => ({
    code,
    codeKey: identityKey(code),
    keys: [identityKey(name), nameKey(name)],
  }));

  function named(text: string): string[] {
    const words = new Set(
      text
        .normalize("NFKC")
        .toUpperCase()
        .match(/[0-9A-Z]+/g),
    );
    const plain = identityKey(text);
    const hits = known.flatMap(({ code, keys }) => {
      const key = keys.find(
        (one) => plain.includes(one) && !GOES_ON.test(plain.slice(plain.indexOf(one) + one.length)),
      );
      return key ? [{ code, key }] : [];
    });
    const byName = hits
      .filter(({ key }) => !hits.some((other) => other.key !== key && other.key.includes(key)))
      .map(({ code }) => code);
    const byCode = known.filter(({ codeKey }) => words.has(codeKey)).map(({ code }) => code);
    return byCode.length === 1 && byName.includes(byCode[0] ?? "") ? byCode : [...new Set([...byCode, ...byName])];
  }

  // The file's own name goes before its folders'.
  return (path) =>
    path
      .split("/")
      .reverse()
      .map(named)
      .find(({ length }) => length > 0) ?? [];
}
