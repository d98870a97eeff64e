import { figuresOf, isPlaceholder } from "./cells";
import type { Heading } from "./columns";
import type { Placed } from "./map-columns";
import { readFigures } from "./read-amount";
import { type Cell, isBlank, type SheetRow, type TableError } from "./sheet";
import { isDetail } from "./sort-rows";

/** Sums are kept to more decimals than any currency has, so that they need not know which it is. */
const DECIMALS = 8;

function valueOf(cell: Cell | undefined, heading: Heading): bigint | null {
  if (cell === undefined || isBlank(cell) || isPlaceholder(cell)) return 0n;
  const read = readFigures(cell, heading);
  if (!read.ok) return null;
  const [whole, fraction = ""] = read.value.decimal.split(".");
  // A workbook's SUM of many rows drifts in its last digits, which no cent depends on.
  const kept = typeof cell === "string" ? DECIMALS : 4;
  const [value, step] = [
    BigInt(whole + fraction.padEnd(DECIMALS, "0").slice(0, DECIMALS)),
    10n ** BigInt(DECIMALS - kept),
  ];
  return ((value + (value < 0n ? -step : step) / 2n) / step) * step;
}

function shown(value: bigint): string {
  const digits = (value < 0n ? -value : value).toString().padStart(DECIMALS + 1, "0");
  return `${value < 0n ? "-" : ""}${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS).replace(/0{1,6}$/, "")}`;
}

/** Keeps the running sums of a table, and compares each total row with them. */
export class Totals {
  private readonly summed;
  private readonly others;
  private readonly rows: { cells: Cell[]; values: (bigint | null)[] }[] = [];
  private readonly since = { total: 0, subtotal: 0 };

  constructor(placed: Placed<string>) {
    this.summed = [...placed.values()].filter(({ column }) => column.amount === "summed");
    this.others = [...placed.values()].filter(({ column }) => !column.amount);
  }

  add({ cells }: SheetRow): void {
    this.rows.push({ cells, values: this.summed.map((heading) => valueOf(cells[heading.at], heading)) });
  }

  /** A last row with nothing but the sum of the rows above is a total that nobody labelled. */
  isBareTotal(row: SheetRow): boolean {
    const bare = this.summed.length > 0 && !this.others.some(({ at }) => isDetail(row.cells[at]));
    const stated = this.summed.some(({ at }) => !isBlank(row.cells[at]));
    return bare && stated && this.rows.length > 0 && this.check(row, "total").length === 0;
  }

  /** A total may cover the rows since the last of its kind, all so far, or those of the currency or fund that it names. */
  check({ line, cells }: SheetRow, kind: "total" | "subtotal"): TableError[] {
    const named = this.others.filter(({ at }) => isDetail(cells[at]));
    const alike = (row: { cells: Cell[] }): boolean =>
      named.every(({ at }) => figuresOf(row.cells[at] ?? "") === figuresOf(cells[at] ?? ""));
    const recent = this.rows.slice(this.since[kind]);
    const scopes = [recent.length > 0 ? recent : this.rows, this.rows];
    if (named.length > 0) scopes.push(this.rows.filter(alike));
    this.since[kind] = this.since.subtotal = this.rows.length;

    const words = this.summed.length === 1 ? cells.map(figuresOf).join(" ") : "";
    const errors = this.summed.flatMap((heading, index): TableError[] => {
      const where = { line, column: heading.text };
      const inWords = /(?:[计额]|total)[ :]*([¥￥]?[\d,]+\.\d+ ?万?元?)/i.exec(words)?.[1];
      const cell = isDetail(cells[heading.at]) ? cells[heading.at] : inWords;
      // An amount that cannot be read is reported on its own line.
      if (cell === undefined || this.rows.some(({ values }) => values[index] === null)) return [];
      const stated = valueOf(cell, heading);
      if (stated === null) return [{ ...where, code: "TOTAL_UNREADABLE" }];
      const sums = scopes.map((rows) => rows.reduce((sum, { values }) => sum + (values[index] ?? 0n), 0n));
      if (sums.includes(stated)) return [];
      return [{ ...where, code: "TOTAL_WRONG", params: { stated: shown(stated), sum: shown(sums[0] ?? 0n) } }];
    });
    const count = /(\d+) ?[笔条]/.exec(words)?.[1];
    if (count && !scopes.some((rows) => rows.length === Number(count))) {
      errors.push({
        line,
        column: "",
        code: "TOTAL_COUNT_WRONG",
        params: { stated: count, count: scopes[0]?.length ?? 0 },
      });
    }
    return errors;
  }
}
