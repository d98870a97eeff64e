import type { Refusal } from "@/lib/domain/platform/refusal";
import { inPages } from "@/lib/formats/export/in-pages";
import type { ExportColumn, ExportTable, Statement } from "@/lib/formats/export/table";
import { writeXlsx } from "@/lib/formats/export/write-xlsx";
import { explainRefusal } from "@/lib/i18n/explain";
import { exportWordsIn } from "@/lib/i18n/export-words";
import type { Locale } from "@/lib/i18n/types";
import { type Words, wordsIn } from "@/lib/i18n/words";
import { instructionColumns } from "@/lib/server/exchange/exports/instruction-table";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";
import type { Part } from "./pack-instruction";

export interface Chosen {
  id: string;
  number: string;
  fundCode: string;
}

type Value = ReturnType<ExportColumn<unknown>["value"]>;
type Heading = Omit<ExportColumn<unknown>, "value">;

const sheetOf = <Cell extends Value>(title: string, headings: Heading[], rows: Cell[][]): ExportTable<Cell[]> => ({
  title,
  columns: headings.map((heading, at) => ({ ...heading, value: (row) => row[at] })),
  pages: inPages(rows),
});

/** Gathers a package's workbook while its files go by. Only cells are kept, and no instruction. */
export class PackageIndex {
  private readonly t: Words;
  private readonly columns: ExportColumn<InstructionView>[];
  private readonly instructions: Value[][] = [];
  private readonly files: string[][] = [];
  private readonly missing: string[][] = [];

  constructor(private readonly locale: Locale) {
    this.t = wordsIn(locale);
    this.columns = instructionColumns(exportWordsIn(locale));
  }

  get lacksFiles(): boolean {
    return this.missing.length > 0;
  }

  addInstruction(
    folder: string,
    instruction: InstructionView,
    { held, missing }: { held: number; missing: number },
  ): void {
    const notes = [
      ...(instruction.executedAt ? [] : [this.t("auditPackage.noReceipt")]),
      ...(missing > 0 ? [this.t("auditPackage.someMissing", { count: missing })] : []),
    ];
    this.instructions.push([folder, held, notes.join(" "), ...this.columns.map(({ value }) => value(instruction))]);
  }

  addFile(
    { fundCode, number }: Chosen,
    { kind, givenName = "" }: Part,
    path: string,
    size: number,
    hash: string,
  ): void {
    this.files.push([fundCode, number, this.t(`auditPackage.kinds.${kind}`), path, givenName, String(size), hash]);
  }

  /** Without a part, it is the whole instruction. */
  addMissing({ fundCode, number }: Chosen, { code, details }: Refusal, part?: Part): void {
    const what = this.t(`auditPackage.kinds.${part?.kind ?? "all"}`);
    this.missing.push([
      fundCode,
      number,
      what,
      part?.givenName ?? "",
      explainRefusal(this.locale, code, details.params),
    ]);
  }

  write(statement: Statement): AsyncGenerator<Uint8Array> {
    const { t, instructions, files, missing } = this;
    const whose = [
      { header: t("funds.code") },
      { header: t("common.instructionNumber"), width: 24 },
      { header: t("auditPackage.kind") },
    ];
    const givenName = { header: t("auditPackage.givenName"), width: 32 };
    const own: Heading[] = [
      { header: t("auditPackage.folder"), width: 30 },
      { header: t("auditPackage.fileCount"), kind: "number", width: 9 },
      { header: t("auditPackage.notes"), width: 24 },
    ];
    const ofFiles: Heading[] = [
      { header: t("auditPackage.path"), width: 50 },
      givenName,
      { header: t("auditPackage.size"), kind: "number", width: 12 },
      { header: "SHA-256", width: 70 },
    ];
    const ofMissing = [givenName, { header: t("common.reason"), width: 90 }];
    const counts = { instructions: instructions.length, files: files.length, missing: missing.length };
    const lines: Statement["lines"] = [
      ...statement.lines,
      [t("auditPackage.contents"), t("auditPackage.counts", counts)],
      [t("evidence.howToVerify"), t("auditPackage.howToVerify")],
    ];
    return writeXlsx({
      ...sheetOf(t("auditPackage.sheets.instructions"), [...own, ...this.columns], instructions),
      appendices: [
        sheetOf(t("auditPackage.sheets.files"), [...whose, ...ofFiles], files),
        ...(this.lacksFiles ? [sheetOf(t("auditPackage.sheets.missing"), [...whose, ...ofMissing], missing)] : []),
      ],
      statement: { ...statement, lines },
    });
  }
}
