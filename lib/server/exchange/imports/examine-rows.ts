import { z } from "zod";
import {
  fieldAt,
  type ImportRow,
  importRowSchema,
  type RowOutcome,
  ROWS_AT_ONCE,
} from "@/lib/domain/exchange/import-row";
import type { InstructionContent } from "@/lib/domain/instructions/content";
import { flowOf } from "@/lib/domain/instructions/definitions/type-definitions";
import type { InstructionInput } from "@/lib/domain/instructions/input";
import { tableCautions } from "@/lib/domain/instructions/table-cautions";
import type { Actor } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { identityKey } from "@/lib/domain/platform/identity-key";
import type { FieldProblem, Params } from "@/lib/domain/platform/refusal";
import { pace } from "@/lib/formats/pace";
import type { TableError } from "@/lib/formats/tables";
import { rowOfTexts } from "@/lib/formats/tables/table-row";
import { checkUnstored } from "@/lib/server/instructions/lifecycle/check-unstored";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { type Earlier, findEarlier } from "./find-earlier";
import { INSTRUCTION_COLUMNS } from "./instruction-columns";
import { loadOwnFunds, type OwnFunds } from "./own-funds";
import { readInstruction } from "./read-instruction";
import { rowKey } from "./row-key";

export const rowsSchema = z.object({ rows: z.array(importRowSchema).min(1).max(ROWS_AT_ONCE) });

export interface ExaminedRow extends ImportRow, Pick<RowOutcome, "instruction" | "stored"> {
  /** What keeps it from becoming a draft. */
  problems: FieldProblem[];
  /** Checks that did not pass. As on the form, they are dealt with on the draft or when it is submitted. */
  findings: CheckResult[];
  draft?: { fundId: string; input: InstructionInput };
}

/** What a row's outcome says of the instruction that it is. */
export const asInstruction = ({
  id,
  number,
  status,
  version,
  content,
}: Earlier): Pick<ExaminedRow, "instruction" | "stored"> => ({
  instruction: { id, number, status },
  stored: { version, attachments: content.attachments },
});

/** A row is known both as its file had it and as it was corrected, since either may come again. */
export const keysOf = (row: ImportRow): string[] => [...new Set([row.key, rowKey(row)])];

export function readRows(rows: ImportRow[], funds: OwnFunds): ExaminedRow[] {
  return rows.map((row) => {
    const errors: TableError[] = [];
    const { cells, input } = readInstruction(rowOfTexts(INSTRUCTION_COLUMNS, row, errors), funds);
    const problems = errors.map(({ field = "", code, params }): FieldProblem => ({ field, code, params }));
    const fund = input && funds.byCode.get(input.fundCode);
    const { attachments } = row;
    return {
      ...row,
      cells,
      problems,
      findings: [],
      draft: fund && problems.length === 0 ? { fundId: fund.id, input: { ...input, attachments } } : undefined,
    };
  });
}

const paymentOf = (given: InstructionInput | InstructionContent): string =>
  [
    Number(given.amount) && given.amount,
    given.currency,
    given.payDate,
    flowOf(given) === "pay" ? given.payee?.account : given.type,
  ].join();

/** Marks the rows that exist already, and those whose number is another's. */
async function markEarlier(reader: Reader, managerId: string, rows: ExaminedRow[]): Promise<void> {
  const sought = rows.map((row) => ({ keys: keysOf(row), fundId: row.draft?.fundId, number: row.draft?.input.number }));
  const found = await findEarlier(reader.tx, managerId, sought);
  const seen = new Set<string>();
  for (const [index, row] of rows.entries()) {
    const { imported, namesakes = [] } = found[index] ?? {};
    const { keys = [], fundId, number } = sought[index] ?? {};
    const standing = namesakes.filter(({ discarded }) => !discarded || row.exported);
    const payment = row.draft && paymentOf(row.draft.input);
    const earlier = imported ?? standing.find(({ content }) => paymentOf(content) === payment);
    const isTaken = standing.some(({ channel, discarded }) => channel === "electronic" && !discarded);
    if (earlier) {
      Object.assign(row, { ...asInstruction(earlier), problems: [] });
    } else if (number && (isTaken || seen.has(fundId + identityKey(number)))) {
      row.problems.push({ field: "number", code: "NUMBER_TAKEN", params: { value: number } });
    } else if (keys.some((key) => seen.has(key))) {
      row.problems.push({ field: "", code: "IMPORT_ROW_TWICE" });
    }
    if (earlier || row.problems.length > 0) row.draft = undefined;
    else for (const mark of number ? [...keys, fundId + identityKey(number)] : keys) seen.add(mark);
  }
}

/** What only an import can know: the rest of its file, and what a spreadsheet does to long numbers. Also what the form says while typing. */
function importWarnings({ copy, cells }: ImportRow, checks: CheckResult[]): CheckResult[] {
  const warning = (code: string, field?: string, evidence: Params = {}): CheckResult[] => [
    { check: "import", outcome: "warning", code, evidence, clause: "", field },
  ];
  const repeated = copy > 1 && !checks.some(({ code }) => code === "POSSIBLE_DUPLICATE");
  return [
    ...(repeated ? warning("IMPORT_ROW_REPEATED") : []),
    ...tableCautions(cells).flatMap(({ code, field, evidence }) => warning(code, field, evidence)),
  ];
}

/** Completes rows from `readRows` with what the database and the checks say. Those left with a `draft` can be added. */
export async function examineRows(reader: Reader, managerId: string, rows: ExaminedRow[]): Promise<ExaminedRow[]> {
  await markEarlier(reader, managerId, rows);
  const open = rows.filter((row) => row.draft);
  // A check that names another of these rows names it by its line.
  const items = open.flatMap(({ line, draft }) =>
    draft ? { ...draft, input: { number: `#${line}`, ...draft.input }, origin: "import" as const } : [],
  );
  const results = items.length > 0 ? await checkUnstored(reader, items) : [];
  const turn = pace();
  for (const [index, row] of open.entries()) {
    await turn();
    const result = results[index];
    if (result?.ok) {
      row.findings = [
        ...result.checks.filter(({ outcome }) => outcome !== "pass"),
        ...importWarnings(row, result.checks),
      ];
    } else if (result) {
      const { code, details } = result.refusal;
      const fields = details.fields ?? [{ field: "", code, params: details.params }];
      Object.assign(row, {
        draft: undefined,
        problems: fields.map((problem) => ({ ...problem, field: fieldAt(problem.field) ?? "" })),
      });
    }
  }
  return rows;
}

export async function checkRows(actor: Actor, rows: ImportRow[]): Promise<ExaminedRow[]> {
  return examineRows(await plainReader(actor), actor.organisationId, readRows(rows, await loadOwnFunds(actor)));
}
