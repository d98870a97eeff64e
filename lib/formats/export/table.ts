import { formatMoment } from "@/lib/domain/platform/time";

export interface ExportColumn<Row> {
  header: string;
  /** Text unless given. A number is a decimal string or an integer; a date is YYYY-MM-DD; a moment is a Date or ISO text. */
  kind?: "number" | "date" | "moment";
  /** In characters, for a workbook. */
  width?: number;
  value: (row: Row) => string | number | Date | null | undefined;
}

/** What a file says of its own filters. It goes where programs that read the rows do not meet it. */
export interface Statement {
  /** A workbook's last sheet. */
  sheet: string;
  headers: [string, string];
  lines: [label: string, text: string][];
  /** CSV has only this: the heading of a last, empty column, which is there even when no row is. */
  oneLine: string;
}

export interface ExportTable<Row> {
  /** Names the file and its sheet. */
  title: string;
  columns: readonly ExportColumn<Row>[];
  /** The next page is asked for only once the last has been written. */
  pages: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  statement?: Statement;
}

export interface Cell {
  kind: "text" | "number" | "date" | "moment";
  text: string;
}

/** A spreadsheet keeps 15 digits of a number. A longer one goes as text, which it cannot round. */
const EXACT_DIGITS = 15;
const fitsNumber = (text: string): boolean =>
  /^-?\d+(\.\d+)?$/.test(text) && text.replace(/\D/g, "").length <= EXACT_DIGITS;

export function cellOf<Row>({ kind, value }: ExportColumn<Row>, row: Row): Cell {
  const given = value(row) ?? "";
  if (given === "") return { kind: "text", text: "" };
  if (kind === "moment") return { kind, text: formatMoment(new Date(given), true) };
  const text = String(given);
  return { kind: kind === "number" && !fitsNumber(text) ? "text" : (kind ?? "text"), text };
}

/** Every page of a list that is paged by cursor. */
export async function* pagesOf<Row, Cursor>(
  list: (cursor: Cursor | undefined) => Promise<{ items: Row[]; nextCursor: Cursor | null }>,
): AsyncGenerator<Row[]> {
  let cursor: Cursor | null | undefined;
  do {
    const page = await list(cursor ?? undefined);
    yield page.items;
    cursor = page.nextCursor;
  } while (cursor !== null);
}
