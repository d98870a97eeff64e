import { z } from "zod";
import type { TableColumn } from "@/lib/formats/tables/columns";
import { findHeader } from "@/lib/formats/tables/find-header";
import type { Mapping } from "@/lib/formats/tables/map-columns";
import { readSheets } from "@/lib/formats/tables/read-sheets";
import { type Layout, readTable, type Table, type TableRow } from "@/lib/formats/tables/read-table";

/** A file that someone sent to be read, and their corrections to how it is read. */
export interface Upload {
  bytes: Uint8Array;
  filename?: string;
  sheet?: string;
  mapping?: Mapping;
}

export interface UploadedTable<Row> extends Table<Row> {
  layout: Layout & { sheets: string[] };
}

/** Reads an upload's table without holding up other requests. `recall` gives the mapping kept for these headings. */
export async function readUpload<Key extends string, Row>(
  upload: Upload,
  columns: readonly TableColumn<Key>[],
  readRow: (row: TableRow<Key>) => Row | undefined,
  recall?: (headings: string[]) => Promise<Mapping | undefined>,
): Promise<UploadedTable<Row>> {
  const sheets = await readSheets(upload.bytes, columns);
  const header = findHeader(sheets, columns, upload.sheet);
  const table = await readTable(header, columns, readRow, upload.mapping ?? (await recall?.(header.headings)));
  const filled = sheets.filter(({ rows }) => rows.length > 0).map(({ name }) => name);
  return { ...table, layout: { ...table.layout, sheets: filled } };
}

export const uploadQuerySchema = z.looseObject({
  filename: z.string().max(255).optional(),
  sheet: z.string().max(100).optional().describe("The sheet to read, where several hold a table"),
  mapping: z
    .string()
    .max(4000)
    .transform((list) => list.split(",").map((key) => key || null))
    .optional()
    .describe("What each of the file's columns is read as, separated by commas; empty for one to leave out"),
});
