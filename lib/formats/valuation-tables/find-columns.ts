import { headingMatcher, nameKey, type TableColumn } from "@/lib/formats/tables/columns";
import { isWord } from "@/lib/formats/tables/headings";
import type { Placed } from "@/lib/formats/tables/map-columns";
import { isBlank, type SheetRow, type TableError, textOf } from "@/lib/formats/tables/sheet";
import { unitOf, unitStatedBy } from "@/lib/formats/tables/units";

export type Key = "code" | "name" | "quantity" | "cost" | "value" | "suspension";
/** The column in which the books are kept. */
export type Basis = "cost" | "value";

export const VALUATION_COLUMNS: TableColumn<Key>[] = [
  { key: "code", names: ["科目代码", "科目编码", "科目编号", "科目号"], required: true },
  { key: "name", names: ["科目名称"], required: true },
  { key: "quantity", names: ["数量", "证券数量", "持仓数量"], required: true },
  { key: "cost", names: ["成本", "证券成本", "持仓成本"], amount: "balance" },
  { key: "value", names: ["市值", "证券市值", "持仓市值"], amount: "balance", required: true },
  { key: "suspension", names: ["停牌信息", "停牌标志"] },
];

export interface Frame {
  line: number;
  /** The title and the date. */
  above: SheetRow[];
  body: SheetRow[];
  placed: Placed<Key>;
  errors: TableError[];
}

const SEARCHED_ROWS = 60;
const MOST_HEADING_ROWS = 4;
const DIGIT_PLACES = /[十百千亿万 ]+元 ?角 ?分/;
const CURRENCY_SIDE = /[原本]位?币/;

const match = headingMatcher(VALUATION_COLUMNS);
const isCodeHeading = (text: string): boolean => match(text)?.key === "code";

/** Each column's parts, from the top down. 本币 under an empty cell is under the heading on its left. */
function headingsOf(rows: SheetRow[]): string[] {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  let group = "";
  return Array.from({ length: width }, (_, at) => {
    const [top = "", ...below] = rows.map(({ cells }) => textOf(cells[at]).slice(0, 200).replace(DIGIT_PLACES, ""));
    if (top || !below.some((part) => CURRENCY_SIDE.test(part))) group = top;
    return [...new Set([group, ...below].filter(Boolean))].join(" ");
  });
}

function place(headings: string[], above: SheetRow[], line: number): Pick<Frame, "placed" | "errors"> {
  const stated = above.map(unitStatedBy).find((unit) => typeof unit === "object");
  const keys = headings.map((text) => (/原币|[%％占]/.test(text) ? null : match(text.replace(CURRENCY_SIDE, ""))?.key));
  const [placed, errors]: [Placed<Key>, TableError[]] = [new Map(), []];
  for (const column of VALUATION_COLUMNS) {
    const [name] = column.names;
    const found = keys.flatMap((key, at) => (key === column.key ? at : []));
    const inBooks = found.filter((at) => CURRENCY_SIDE.test(headings[at] ?? ""));
    const [at, twice] = inBooks.length > 0 ? inBooks : found;
    if (at === undefined) {
      if (column.required) errors.push({ line, column: name, code: "SHEET_LACKS_COLUMN", params: { name } });
      continue;
    }
    const text = headings[at] ?? name;
    if (twice !== undefined) errors.push({ line, column: text, code: "SHEET_REPEATS_COLUMN", params: { name } });
    const { scale = 0, currency } = column.amount ? unitOf(text) : {};
    const unit = column.amount && { scale: scale || (stated?.scale ?? 0), currency: currency ?? stated?.currency };
    placed.set(column.key, { at, column, text, statesUnit: true, scale: 0, ...unit });
  }
  return { placed, errors };
}

/** Undefined for a sheet without a column of account codes. The heading may be up to four rows high. */
export function findColumns(rows: SheetRow[]): Frame | undefined {
  const first = rows.slice(0, SEARCHED_ROWS).findIndex(({ cells }) => cells.map(textOf).some(isCodeHeading));
  const top = rows[first];
  if (!top) return undefined;
  const codeAt = top.cells.map(textOf).findIndex(isCodeHeading);
  const continues = ({ cells }: SheetRow): boolean =>
    (isBlank(cells[codeAt]) || isCodeHeading(textOf(cells[codeAt]))) &&
    cells.every((cell) => nameKey(textOf(cell)) === "" || isWord(textOf(cell)));
  const next = rows.slice(first, first + MOST_HEADING_ROWS).findIndex((row) => !continues(row));
  const end = first + (next < 0 ? MOST_HEADING_ROWS : Math.max(next, 1));
  const above = rows.slice(0, first);
  return {
    line: top.line,
    above,
    body: rows.slice(end),
    ...place(headingsOf(rows.slice(first, end)), above, top.line),
  };
}
