import type { Currency } from "@/lib/domain/platform/money/currency";
import { toHalfWidth, withoutInvisibles } from "@/lib/domain/platform/typed-text";

/** A column that an import looks for. Names are compared without case, width, spaces, marks or a bracketed note. */
export interface TableColumn<Key extends string = string> {
  key: Key;
  /** The first is the one that messages use. Two headings that both have one of these are ambiguous. */
  names: readonly [string, ...string[]];
  /** Its key is not taken for a heading, as other columns' keys are. */
  onlyByNames?: boolean;
  /** Vaguer names, such as 日期, which count only where no heading has one of `names`. */
  looseNames?: readonly string[];
  /** Its names are in order of preference, so that two headings are no ambiguity. Never for money or its payee. */
  ranked?: boolean;
  /** It describes a party, so a heading above its own may say that it is the other one's. */
  ofParty?: boolean;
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

/** Stands between the two parts of a heading that is two rows high: 收款方 › 户名. */
export const UNDER = " › ";

const BRACKETED = /[([【][^()[\]【】]*[)\]】]/g;
const UNIT =
  /[([【/_ -](?:单位:?)?(?:人民币)?(?:(?:千万|百万|亿|万|千)?(?:元|美元|港元)|万|分)(?:[)\]】]|(?=$|[ ([【]))/g;
const TRAILING_UNIT = /(?:单位:?)?(?:千万|百万|亿|万|千)?(?:元|美元|港元)$/;
/** As a data terminal heads a column: 流通A股 [交易日期] 最新 [单位] 万股. */
const VENDOR_PARAMETERS = /\[(?:单位|[^\]]*(?:日期|报告期|类型|类别))\].*/s;
const OWN_PARTY = /付款|付方|汇款[人方]|本方|我方|托管|基金账户|产品账户|划出|转出|出款|payer|debtor/i;

export const plain = (text: string): string => toHalfWidth(withoutInvisibles(text.slice(0, 200))).trim();

export function nameKey(text: string): string {
  return plain(text)
    .toLowerCase()
    .replaceAll("帐", "账")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A name without what may be added to it, the least first: its unit, its English half, a bracketed note. */
export function formsOf(name: string): string[] {
  const whole = plain(name);
  const unitless = whole.replace(UNIT, " ");
  const bare = unitless.replace(BRACKETED, "").trim();
  const chinese = (text: string): string => text.replace(/[a-z]/gi, "");
  const forms = [whole, unitless, chinese(unitless), bare, bare.replace(TRAILING_UNIT, ""), chinese(bare)];
  return [...forms, whole.replace(VENDOR_PARAMETERS, "")].map(nameKey);
}

export const isUnderOwnParty = (heading: string): boolean =>
  heading.includes(UNDER) && OWN_PARTY.test(heading.split(UNDER)[0] ?? "");

export interface HeadingMatch<Key extends string> {
  key: Key;
  loose: boolean;
  /** Of two headings for one key, the lower is read. */
  rank: number;
}

type KnownNames<Key extends string> = Map<string, HeadingMatch<Key>>;
const KNOWN = new WeakMap<readonly TableColumn[], KnownNames<string>>();

function knownNames<Key extends string>(columns: readonly TableColumn<Key>[]): KnownNames<Key> {
  if (KNOWN.has(columns)) return KNOWN.get(columns) as KnownNames<Key>;
  const known = new Map<string, HeadingMatch<Key>>();
  for (const { key, names, looseNames = [], ranked } of columns) {
    for (const [index, name] of looseNames.entries())
      known.set(nameKey(name), { key, loose: true, rank: ranked ? names.length + 1 + index : 1 });
  }
  for (const { key, names, ranked, onlyByNames } of columns) {
    for (const [index, name] of (onlyByNames ? names : [key, ...names]).entries())
      known.set(nameKey(name), { key, loose: false, rank: ranked ? index : 0 });
  }
  KNOWN.set(columns, known);
  return known;
}

export function headingMatcher<Key extends string>(
  columns: readonly TableColumn<Key>[],
): (heading: string) => HeadingMatch<Key> | undefined {
  const known = knownNames(columns);
  const columnOf = (match?: HeadingMatch<Key>): TableColumn | undefined =>
    columns.find(({ key }) => key === match?.key);

  function named(name: string): HeadingMatch<Key> | undefined {
    const found = formsOf(name)
      .map((form) => known.get(form))
      .find(Boolean);
    // 金额（大写） spells an amount, and 户名（付款方） is not the payee's.
    const isOtherwise = columnOf(found)?.amount
      ? name.includes("大写")
      : columnOf(found)?.ofParty && OWN_PARTY.test(plain(name).match(BRACKETED)?.join() ?? "") && found?.loose;
    return isOtherwise ? undefined : found;
  }

  return (heading) => {
    const [group = "", own] = heading.split(UNDER);
    if (own === undefined) return named(group);
    const joined = named(`${group.replace(/信息|资料|情况/, "")} ${own}`);
    const alone = joined ? undefined : named(own);
    if (!alone || !columnOf(alone)?.ofParty) return joined ?? alone;
    const isOthers = OWN_PARTY.test(group) || /中间行|代理行/.test(group) || alone.loose;
    return isOthers ? undefined : alone;
  };
}
