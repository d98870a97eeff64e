import { cellOf, type ExportTable, type Statement } from "./table";
import { partsAround, rowXml, SHEET_END, sheetPath, sheetStart } from "./workbook-parts";

const EXCEL_ROWS = 1_048_576;

const tableOf = ({ sheet, headers, lines }: Statement): ExportTable<string[]> => ({
  title: sheet,
  columns: headers.map((header, at) => ({ header, width: at === 0 ? 48 : 100, value: (line) => line[at] })),
  pages: [lines],
});

/**
 * A workbook, a few chunks to each page; rows past a sheet's last go on to another. The XML is written here
 * because SheetJS holds a whole workbook in memory.
 */
export async function* writeXlsx<Row>(
  table: ExportTable<Row> & { appendices?: ExportTable<string[]>[] },
  rowsPerSheet = EXCEL_ROWS,
): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import("fflate");
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const encoder = new TextEncoder();

  function open(path: string): (xml: string, last?: boolean) => void {
    const file = new ZipDeflate(path, { level: 1 });
    zip.add(file);
    return (xml, last) => file.push(encoder.encode(xml), last);
  }

  const titles: string[] = [];
  async function* write<Item>({ title, columns, pages }: ExportTable<Item>): AsyncGenerator<Uint8Array> {
    const nextSheet = (): ReturnType<typeof open> => open(`xl/${sheetPath(titles.push(title))}`);
    let append = nextSheet();
    let xml = sheetStart(columns);
    let written = 1;
    for await (const rows of pages) {
      for (const row of rows) {
        if (written === rowsPerSheet) {
          append(xml + SHEET_END, true);
          append = nextSheet();
          xml = sheetStart(columns);
          written = 1;
        }
        const cells = columns.map((column) => cellOf(column, row));
        xml += rowXml(cells, ++written);
      }
      append(xml);
      xml = "";
      yield* ready.splice(0);
    }
    append(xml + SHEET_END, true);
  }

  yield* write(table);
  for (const appendix of table.appendices ?? []) yield* write(appendix);
  if (table.statement) yield* write(tableOf(table.statement));
  for (const [path, part] of partsAround(titles)) open(path)(part, true);
  zip.end();
  yield* ready.splice(0);
}
