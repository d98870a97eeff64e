import { divideHalfUp, yuan } from "@/lib/domain/platform/money/money";
import type { ClassShown } from "@/lib/domain/supervision/holdings/table-read";
import { type TableRow, textOf } from "@/lib/formats/tables";
import { figuresOf } from "@/lib/formats/tables/cells";
import { plain } from "@/lib/formats/tables/columns";
import { readMoney } from "./figures";
import type { Basis, Key } from "./find-columns";

type Row = TableRow<Key>;
export type Total = "totalAssets" | "liabilities" | "netAssets";
type Figure = Total | "units" | "unitValue";

/** A word may be doubled, as in 资产资产净值. */
const WHOSE = "(?:基金|资产|产品|集合|计划|组合|信托|委托)*";
const LABELS: [Figure, RegExp][] = [
  ["netAssets", new RegExp(`^${WHOSE}(?:资产净值|净资产)(?:合计)?`)],
  ["totalAssets", new RegExp(`^${WHOSE}(?:资产类*(?:合计|总计|总值|总额)+|总资产)`)],
  ["liabilities", new RegExp(`^${WHOSE}(?:(?:负债)+类*(?:合计|总计|总值|总额)+|总负债)`)],
  ["units", /^(?:(?:实收)+(?:资本|基金|信托)|基金份额总额|总份额)/],
  ["unitValue", /^(?:基金|产品|今日|当日|本日)*(?:单位|份额)净值/],
];
const OF_A_CLASS = /^(?::?其中|:|(?=\[|\(?[A-Z][类级]?\)?$))/;
const CLASS_LETTER = /(?:^|[^A-Z]|FOF|ETF|LOF|QDII)([A-Z])[类级]?(?:份额)?[\])]*$/;

export interface FooterRow {
  figure: Figure;
  /** The share class that it is of, as written, or "" for the fund. */
  of: string;
  row: Row;
}

export const labelOf = (row: Row): string =>
  plain(textOf(row.cell("code")).replace(/^0$/, "") || textOf(row.cell("name")))
    .replace(/\s/g, "")
    .replace(/^[\p{Pd}─*]+|\((?:元|份|本币|市值)\)|:$/gu, "")
    .replace(/^(?:其中:?)?([A-Z][类级])(.+)$/, "$2:$1");

export function footerRowOf(row: Row): FooterRow | undefined {
  const label = labelOf(row);
  for (const [figure, pattern] of LABELS) {
    const rest = label.replace(pattern, "");
    if (rest !== label && (rest === "" || OF_A_CLASS.test(rest)))
      return { figure, of: rest.replace(OF_A_CLASS, ""), row };
  }
  return undefined;
}

export const fundRows = (footer: FooterRow[], wanted: Figure): Row[] =>
  footer.flatMap(({ figure, of, row }) => (figure === wanted && of === "" ? row : []));

/** An empty cell may hold a 0. */
export const unitsOf = (row: Row): bigint | undefined =>
  row.optional("quantity", readMoney) || row.optional("cost", readMoney) || row.optional("value", readMoney);

/** It is mostly under the name, and a money fund's is under 成本. */
export function unitValueOf(footer: FooterRow[], title: string[]): { text: string; key?: Key } | undefined {
  const inFooter = fundRows(footer, "unitValue").flatMap((row) =>
    (["name", "cost", "value", "quantity"] as const).map((key) => ({ key, text: figuresOf(row.cell(key) ?? "") })),
  );
  const inTitle = { text: /(?:^| )(?:基金)?单位净值 ?:? ?([\d.]+)/.exec(title.join(" "))?.[1] ?? "" };
  return [...inFooter, inTitle].find(({ text }) => /^\d{1,6}(?:\.\d{1,8})?$/.test(text) && /[1-9]/.test(text));
}

/** Whether net assets and units give the unit value, rounded or cut to its decimals. */
export function givesUnitValue(netAssets: bigint, units: bigint, unitValue: string): boolean {
  const [whole = "", fraction = ""] = unitValue.split(".");
  const decimals = Math.max(fraction.length, 3);
  const [stated, scaled] = [BigInt(whole + fraction.padEnd(decimals, "0")), netAssets * 10n ** BigInt(decimals)];
  return units > 0n && [divideHalfUp(scaled, units), scaled / units].includes(stated);
}

/** A class's rows are told by its code where they give one, since only some of them give its name. */
export function classesShown(footer: FooterRow[], basis: Basis): ClassShown[] {
  const classes: ClassShown[] = [];
  for (const { figure, of, row } of footer) {
    if (of === "" || (figure !== "netAssets" && figure !== "units")) continue;
    const [code, letter] = [/[0-9A-Z]{6}/.exec(of)?.[0], CLASS_LETTER.exec(of)?.[1]];
    const known = classes.find(
      (one) => one.label === of || (code && one.code === code) || (letter && one.letter === letter),
    );
    const shown = known ?? { label: of };
    const amount = figure === "units" ? unitsOf(row) : row.optional(basis, readMoney);
    Object.assign(shown, code && { code }, letter && { letter }, amount !== undefined && { [figure]: yuan(amount) });
    if (!known) classes.push(shown);
  }
  return classes;
}
