import type { WordedTableError } from "@/components/kit/files/table-errors";
import { IMPORT_FIELDS, type ImportField, type ImportRow, type RowOutcome } from "@/lib/domain/exchange/import-row";
import { groupBy } from "@/lib/domain/platform/group-by";

export const ROW_STATES = ["refused", "flagged", "ready", "earlier", "created"] as const;
export type RowState = (typeof ROW_STATES)[number] | "checking";

/** A row of the preview, as the person has corrected it so far. */
export interface DraftRow extends ImportRow {
  /** What was wrong with a cell in the file. It stands until the person has been to that cell. */
  readErrors: RowOutcome["problems"];
  corrected?: boolean;
  outcome?: RowOutcome;
}

/** Shown as they are, these would look sound: rounded digits, or 万元 under a heading that no longer says so. */
const misleads = ({ field, code }: WordedTableError): boolean =>
  ["CELL_ACCOUNT_AS_NUMBER", "CELL_DIGITS_LOST", "CELL_FAULT"].includes(code) || field === "amount";

export function draftRowsOf(lines: ImportRow[], errors: WordedTableError[]): DraftRow[] {
  // A missing cell may be cured by another, as a bank code is by the currency, so the checks say it afresh.
  const faults = errors.filter(({ field, code }) => field && code !== "REQUIRED");
  const byLine = groupBy(faults, ({ line }) => line);
  return lines.map((row) => {
    const cells = { ...row.cells };
    const readErrors = (byLine.get(row.line) ?? []).map((error) => {
      const field = IMPORT_FIELDS.find((known) => known === error.field);
      if (!field || !misleads(error)) return error;
      const written = cells[field];
      cells[field] = "";
      return { ...error, message: `“${written}” ${error.message}` };
    });
    return { ...row, cells, readErrors };
  });
}

export function problemsOf({ readErrors, outcome }: DraftRow): RowOutcome["problems"] {
  if (outcome?.instruction) return [];
  return [
    ...readErrors,
    ...(outcome?.problems ?? []).filter(({ field }) => !readErrors.some((error) => error.field === field)),
  ];
}

export function stateOf(row: DraftRow): RowState {
  const { outcome } = row;
  if (outcome?.instruction) return outcome.created ? "created" : "earlier";
  if (problemsOf(row).length > 0) return "refused";
  if (!outcome) return "checking";
  return outcome.findings.length > 0 ? "flagged" : "ready";
}

export const canCreate = (row: DraftRow): boolean => ["ready", "flagged"].includes(stateOf(row));

/** A correction or a placed file that no draft has kept yet. */
export const holdsWork = ({ corrected, attachments = [], outcome }: DraftRow): boolean =>
  !outcome?.instruction && (Boolean(corrected) || attachments.length > 0);

/** The columns that every instruction needs, and any other that some row fills or lacks. */
export function fieldsInUse(rows: readonly DraftRow[]): ImportField[] {
  const used = new Set(
    rows.flatMap((row) => [...Object.keys(row.cells), ...problemsOf(row).map(({ field }) => field)]),
  );
  return IMPORT_FIELDS.filter((field, index) => index <= IMPORT_FIELDS.indexOf("purpose") || used.has(field));
}
