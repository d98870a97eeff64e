import { hasStrangeUnit, type Heading, headingMatcher, type TableColumn, unitOf } from "./columns";
import type { Header } from "./find-header";
import { type TableError, textOf } from "./sheet";

/** For each of a file's columns, the key that it is read as, or null for one that is left out. */
export type Mapping<Key extends string = string> = (Key | null)[];

export type Placed<Key extends string> = Map<Key, Heading & { at: number; column: TableColumn<Key> }>;

export function suggestMapping<Key extends string>(
  headings: string[],
  columns: readonly TableColumn<Key>[],
): Mapping<Key> {
  const matches = headings.map(headingMatcher(columns));
  const named = new Set(matches.flatMap((match) => (match && !match.loose ? match.key : [])));
  return matches.map((match) => (!match || (match.loose && named.has(match.key)) ? null : match.key));
}

/** The text above the header, a line each: title, account, period, unit. */
export const preambleOf = ({ sheet, index }: Header): string[] =>
  sheet.rows.slice(0, index).map(({ cells }) => cells.map(textOf).filter(Boolean).join(" ").slice(0, 1000));

/** Where each column lies, and what keeps the table from being read at all. */
export function placeColumns<Key extends string>(
  header: Header,
  columns: readonly TableColumn<Key>[],
  mapping: Mapping,
): { placed: Placed<Key>; errors: TableError[] } {
  const { line, headings } = header;
  const note = /(?:单位\s*[:：]|[(（](?=[^)）]*元[)）]))\s*(\S{1,8})/.exec(preambleOf(header).join(" "))?.[1] ?? "";
  const stated = /^(?:人民币)?[千百万亿]*[美港欧日]?元|^万[)）]?$/.test(note) ? unitOf(note) : {};
  const placed: Placed<Key> = new Map();
  const errors: TableError[] = [];
  for (const column of columns) {
    const { key: field, names, required, amount } = column;
    const [at, twice] = headings.flatMap((_, index) => (mapping[index] === field ? index : []));
    if (at === undefined) {
      if (required) errors.push({ line, column: names[0], field, code: "COLUMN_MISSING", params: { name: names[0] } });
      continue;
    }
    const text = headings[at] || names[0];
    if (twice !== undefined) {
      errors.push({ line, column: headings[twice] ?? "", field, code: "COLUMN_TWICE", params: { other: text } });
    }
    if (amount && hasStrangeUnit(text)) errors.push({ line, column: text, field, code: "COLUMN_UNIT" });
    const own = amount ? unitOf(text) : { scale: 0 };
    placed.set(field, {
      at,
      column,
      text,
      scale: own.scale ?? stated.scale ?? 0,
      currency: own.currency ?? stated.currency,
    });
  }
  return { placed, errors };
}
