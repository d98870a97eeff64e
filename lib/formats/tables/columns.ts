import { chineseNamesOf, CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import { toHalfWidth, withoutInvisibles } from "@/lib/domain/platform/typed-text";

/** A column that an import looks for. Names are compared without case, width, spaces, marks or a bracketed note. */
export interface TableColumn<Key extends string = string> {
  key: Key;
  /** The first is the one that messages use. Two headings that both have one of these are ambiguous. */
  names: readonly [string, ...string[]];
  /** Vaguer names, such as 日期, which count only where no heading has one of `names`. */
  looseNames?: readonly string[];
  required?: boolean;
  /** Money. A total row must agree with a "summed" column; a "balance" is not added up. */
  amount?: "summed" | "balance";
}

/** A heading of the file, and what it says about the cells below it. */
export interface Heading {
  text: string;
  /** The power of ten that its amounts are in: 4 for 万元. */
  scale: number;
  currency?: Currency;
}

export const SCALES: Record<string, number> = { 千万: 7, 百万: 6, 亿: 8, 万: 4, 千: 3, 分: -2 };
const UNIT = /(千万|百万|亿|万|千|分(?=\)|$))/;
const NOTE = /[([【][^()[\]【】]*[)\]】]/g;
const TRAILING_UNIT = /[/_ -]?(?:单位:?)?(?:千万|百万|亿|万|千)?(?:元|美元|港元)$|[/_ -]万$/;
/** A note such as ('000) or (in millions): a unit, but not one that is known. */
const STRANGE_UNIT = /[([][^)\]]*(?:000|thousand|million|cent|\b\d*[kmw]\b|wan|[十百角])/i;

const plain = (text: string): string => toHalfWidth(withoutInvisibles(text.slice(0, 200))).trim();

export function nameKey(text: string): string {
  return plain(text)
    .toLowerCase()
    .replaceAll("帐", "账")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The unit and currency that a heading such as 金额（万元）, or a note such as 单位：万元, states. */
export function unitOf(text: string): { scale?: number; currency?: Currency } {
  const said = plain(text).toUpperCase();
  const unit = UNIT.exec(said)?.[1];
  const currency = CURRENCIES.find((code) => [code, ...chineseNamesOf(code)].some((name) => said.includes(name)));
  return { scale: unit ? SCALES[unit] : said.includes("元") ? 0 : undefined, currency };
}

export const hasStrangeUnit = (text: string): boolean => !UNIT.test(plain(text)) && STRANGE_UNIT.test(plain(text));

interface HeadingMatch<Key extends string> {
  key: Key;
  loose: boolean;
}

export function headingMatcher<Key extends string>(
  columns: readonly TableColumn<Key>[],
): (heading: string) => HeadingMatch<Key> | undefined {
  const known = new Map<string, HeadingMatch<Key>>();
  for (const { key, looseNames = [] } of columns) {
    for (const name of looseNames) known.set(nameKey(name), { key, loose: true });
  }
  for (const { key, names } of columns) {
    for (const name of [key, ...names]) known.set(nameKey(name), { key, loose: false });
  }
  return (heading) => {
    const whole = plain(heading);
    const bare = whole.replace(NOTE, "").trim();
    // A bilingual heading is known by its Chinese half.
    const forms = [whole, bare, bare.replace(TRAILING_UNIT, ""), bare.replace(/[a-z]/gi, "")];
    const found = forms.map((form) => known.get(nameKey(form))).find(Boolean);
    // 金额（大写） spells an amount, and is not a second column of figures.
    const spellsAmount = whole.includes("大写") && columns.some(({ key, amount }) => amount && key === found?.key);
    return spellsAmount ? undefined : found;
  };
}
