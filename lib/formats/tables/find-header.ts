import { refusal } from "@/lib/domain/platform/refusal";
import { headingMatcher, type TableColumn } from "./columns";
import { isBlank, type Sheet, type SheetRow, textOf } from "./sheet";

const SEARCHED_ROWS = 60;

export interface Header {
  sheet: Sheet;
  /** Its place among the sheet's rows. */
  index: number;
  line: number;
  headings: string[];
  /** Other sheets that hold such a table as well. */
  rivals: string[];
}

/** Under a heading that is two rows high, the lower cell is empty. */
const headingsOf = ({ cells, merged = {} }: SheetRow): string[] =>
  Array.from({ length: Math.max(cells.length, ...Object.keys(merged).map((at) => Number(at) + 1)) }, (_, at) =>
    textOf(isBlank(cells[at]) ? merged[at] : cells[at]).slice(0, 200),
  );

/** The row with the most known names. Where none has any, the first with the most words, for a person to map. */
export function findHeader(sheets: Sheet[], columns: readonly TableColumn[], sheetName?: string): Header {
  const match = headingMatcher(columns);
  const needed = columns.filter(({ required }) => required);
  const open = sheets.filter(({ name, hidden }) => (sheetName === undefined ? !hidden : name === sheetName));
  const candidates = open.flatMap((sheet) =>
    sheet.rows.slice(0, SEARCHED_ROWS).map((row, index) => {
      const headings = headingsOf(row);
      const keys = new Set(headings.flatMap((heading) => match(heading)?.key ?? []));
      const known = keys.size > 1 ? keys.size : 0;
      const words = headings.filter((heading) => /\p{L}/u.test(heading) && !/\d{3}/.test(heading)).length;
      const complete = known > 0 && needed.every(({ key }) => keys.has(key)) && index + 1 < sheet.rows.length;
      return { sheet, index, line: row.line, headings, known, words: known ? 0 : words, complete };
    }),
  );
  const [best] = candidates.toSorted(
    (a, b) => Number(b.complete) - Number(a.complete) || b.known - a.known || b.words - a.words,
  );
  if (!best) throw refusal("TABLE_EMPTY");
  const rivals = candidates.filter(
    ({ sheet, complete, known }) => complete && sheet !== best.sheet && (needed.length > 2 || known === best.known),
  );
  const { sheet, index, line, headings } = best;
  return { sheet, index, line, headings, rivals: [...new Set(rivals.map((rival) => rival.sheet.name))] };
}
