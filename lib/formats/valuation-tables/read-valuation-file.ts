import { fileNameOf } from "@/lib/domain/platform/dropped-files";
import { Refusal, refusal } from "@/lib/domain/platform/refusal";
import { MAX_FILE_LINES, MAX_FILE_TABLES, MAX_LINES } from "@/lib/domain/supervision/holdings/entry";
import { faultOf, isDocument } from "@/lib/formats/statements/read-statement-zip";
import type { TableNote } from "@/lib/formats/tables";
import { readSheets } from "@/lib/formats/tables/read-sheets";
import { MAX_SHEET_ROWS, MAX_UNPACKED_MEGABYTES, tooManyRows } from "@/lib/formats/tables/sheet";
import { isWorkbookZip, isZip } from "@/lib/formats/zip";
import { unpackZip } from "@/lib/formats/zip/unpack";
import { findColumns, VALUATION_COLUMNS } from "./find-columns";
import { readValuationTable, type TableOutcome, unreadTable } from "./read-valuation-table";

export type TableInFile = TableOutcome & { fileName: string; sheet: string };

export interface ValuationFile {
  tables: TableInFile[];
  /** Of the sheets and files that hold no valuation table. */
  notes: TableNote[];
}

const unread = (names: string[]): TableNote[] =>
  names.length > 0
    ? [{ line: 1, column: "", code: "NOT_VALUATION_TABLES", params: { names: names.slice(0, 12).join(", ") } }]
    : [];

async function readOneFile(bytes: Uint8Array, fileName: string): Promise<ValuationFile> {
  const sheets = (await readSheets(bytes, VALUATION_COLUMNS)).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw refusal("TABLE_EMPTY");
  const framed = sheets.flatMap((sheet) => {
    const frame = sheet.hidden ? undefined : findColumns(sheet.rows);
    return frame ? { sheet, frame } : [];
  });
  // Beside a valuation table, a sheet of accounts with other columns is some other report.
  const whole = framed.filter(({ frame }) => frame.errors.length === 0);
  const found = whole.length > 0 ? whole : framed;
  const tables = found.map(({ sheet: { name, rows }, frame }) => {
    if (rows.length > MAX_SHEET_ROWS) throw tooManyRows();
    const table = readValuationTable(frame, [name, fileName]);
    if (table.holdings.length > MAX_LINES) throw tooManyRows();
    return { ...table, fileName, sheet: sheets.length > 1 ? name : "" };
  });
  if (tables.length === 0) {
    const errors = [{ line: 1, column: "", code: "NO_VALUATION_TABLE" }];
    return { tables: [{ ...unreadTable(), fileName, sheet: "", errors }], notes: [] };
  }
  const others = sheets.filter((sheet) => !found.some((one) => one.sheet === sheet));
  return { tables, notes: unread(others.map(({ name }) => name)) };
}

function requireWithinLimits({ tables }: ValuationFile): void {
  const lines = tables.reduce((count, { holdings }) => count + holdings.length, 0);
  if (tables.length > MAX_FILE_TABLES || lines > MAX_FILE_LINES)
    throw new Refusal("too-large", "TOO_MANY_TABLES", { params: { tables: MAX_FILE_TABLES, lines: MAX_FILE_LINES } });
}

/** One member's fault leaves the others to be read. */
async function readZip(bytes: Uint8Array): Promise<ValuationFile> {
  const [all, documents]: [ValuationFile, string[]] = [{ tables: [], notes: [] }, []];
  for (const member of unpackZip(bytes, { files: MAX_FILE_TABLES, megabytes: MAX_UNPACKED_MEGABYTES })) {
    const fileName = fileNameOf(member.name);
    if (isDocument(fileName, member.bytes)) {
      documents.push(fileName);
      continue;
    }
    const { tables, notes } = await readOneFile(member.bytes, fileName).catch((error: unknown) => ({
      tables: [{ ...unreadTable(), fileName, sheet: "", errors: [faultOf(error)] }],
      notes: [],
    }));
    all.tables.push(...tables);
    all.notes.push(...notes.map((note) => ({ ...note, file: fileName })));
    requireWithinLimits(all);
  }
  if (all.tables.length === 0) throw refusal("ZIP_NO_VALUATION_TABLE");
  return { ...all, notes: [...all.notes, ...unread(documents)] };
}

/** Every valuation table in a file, a workbook's sheets or a zip. It takes seconds: use a reader thread. */
export async function readValuationFile(bytes: Uint8Array, fileName: string): Promise<ValuationFile> {
  const read = await (isZip(bytes) && !isWorkbookZip(bytes) ? readZip(bytes) : readOneFile(bytes, fileName));
  requireWithinLimits(read);
  return read;
}
