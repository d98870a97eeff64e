import { type Cell, cellOf, type ExportTable } from "./table";

/** Without it, Excel reads the file in the machine's own code page. */
const BYTE_ORDER_MARK = "\uFEFF";
/** Apostrophes that are there already count too, so that taking one off always gives the text back. */
const LIKE_A_FORMULA = /^['\s]*[=+\-@＝＋－＠]/;
const LIKE_A_NUMBER = /^[.(¥￥$]?[\d０-９]/;

/** An apostrophe stops a formula from running; a tab stops an account from turning into a float. */
function guarded(text: string): string {
  if (LIKE_A_FORMULA.test(text)) return `'${text}`;
  return LIKE_A_NUMBER.test(text) ? `\t${text}` : text;
}

/** Takes off the apostrophe that an export puts before text that begins like a formula. */
export const withoutFormulaGuard = (text: string): string =>
  text.startsWith("'") && LIKE_A_FORMULA.test(text) ? text.slice(1) : text;

function field({ kind, text }: Cell): string {
  if (kind !== "text" || text === "") return text;
  const safe = guarded(text);
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const line = (cells: Cell[]): string => `${cells.map(field).join(",")}\r\n`;

/** RFC 4180 in UTF-8, a chunk to each page. */
export async function* writeCsv<Row>(table: ExportTable<Row>): AsyncGenerator<Uint8Array> {
  const { pages, statement } = table;
  const columns = [...table.columns, ...(statement ? [{ header: statement.oneLine, value: () => null }] : [])];
  const encoder = new TextEncoder();
  yield encoder.encode(BYTE_ORDER_MARK + line(columns.map(({ header }) => ({ kind: "text", text: header }))));
  for await (const rows of pages) {
    yield encoder.encode(rows.map((row) => line(columns.map((column) => cellOf(column, row)))).join(""));
  }
}
