import type { Amounts, RegistrarRow } from "@/lib/domain/accounting/settlement/figures";
import type { Actor } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import { gatherFigures, readFiguresLine, REGISTRAR_COLUMNS } from "@/lib/formats/registrar/read-figures";
import type { TableError, TableNote } from "@/lib/formats/tables";
import type { ImportKind } from "@/lib/server/platform/files/import-kind";
import { readUpload, type Upload, type UploadedTable } from "@/lib/server/platform/files/read-upload";
import { plainReader } from "@/lib/server/platform/reader";
import { type DayEffect, effectsOf } from "./day-effects";
import { MAX_REGISTRAR_ROWS, planImport, type PlannedRow } from "./plan-import";

export interface FiguresPreview {
  rows: (RegistrarRow & Pick<PlannedRow, "change"> & { earlier: Amounts | null; late: boolean })[];
  days: DayEffect[];
  /** Headings that were not read. */
  ignored: string[];
  sheets: string[];
  layout: UploadedTable<unknown>["layout"];
  errors: TableError[];
  notes: TableNote[];
}

async function previewFigures(actor: Actor, upload: Upload): Promise<FiguresPreview> {
  const table = await readUpload(upload, REGISTRAR_COLUMNS, readFiguresLine);
  const { rows, errors } = gatherFigures(table);
  if (rows.length > MAX_REGISTRAR_ROWS) throw refusal("TABLE_TOO_MANY_ROWS", { max: MAX_REGISTRAR_ROWS });
  const reader = await plainReader(actor);
  const { planned, problems } = await planImport(reader, actor, rows);
  const { headings, mapping, sheets } = table.layout;
  const refused = problems.map(({ index, ...problem }) => ({
    ...problem,
    line: rows[index]?.line ?? 0,
    column: headings[mapping.indexOf(problem.field)] ?? "",
  }));
  return {
    rows: planned.map(({ fundCode, tradeDate, currency, amounts, change, earlier, dueAt }) => ({
      ...{ fundCode, tradeDate, currency, amounts, change, earlier },
      late: change !== "unchanged" && reader.now > dueAt,
    })),
    days: await effectsOf(reader, planned),
    ignored: headings.filter((heading, at) => heading && !mapping[at]),
    ...{ sheets, layout: table.layout, notes: table.notes },
    errors: [...errors, ...refused].sort((a, b) => a.line - b.line),
  };
}

export const registrarImport: ImportKind = {
  name: "registrar",
  roles: ["maker"],
  columns: REGISTRAR_COLUMNS,
  preview: previewFigures,
};
