import { z } from "zod";
import { rateOfPercent } from "@/lib/domain/agreements/terms/parts";
import {
  DETAIL_FIELD_NAMES,
  DETAIL_FIELDS,
  type DetailField,
  fieldsOf,
  isDetailField,
  type Shape,
} from "@/lib/domain/instructions/definitions/detail-fields";
import { definitionOf, flowOf, groupsOf } from "@/lib/domain/instructions/definitions/type-definitions";
import { MAX_ATTACHMENTS } from "@/lib/domain/instructions/input";
import { TEXT_FIELDS } from "@/lib/domain/instructions/text-fields";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { fileRef } from "@/lib/domain/platform/shapes";
import { fileRefSchema, sha256Text } from "@/lib/domain/platform/text";

/** Stored keys of imported rows were made from these, in this order. */
const FIRST_FIELDS = [
  "fundCode",
  "type",
  "payDate",
  "arriveBy",
  "currency",
  "amount",
  "payeeName",
  "payeeAccount",
  "bankName",
  "bankCode",
  "purpose",
  "bic",
  "remarks",
  "number",
  "amountInWords",
  "tradeDate",
  "tradeNumber",
  "settlementMethod",
  "counterparty",
  "period",
  "payerAccount",
] as const;
/** The other leg of an exchange. Its account, like a transfer's or a receipt's, is the `payeeAccount`. */
export const EXCHANGE_FIELDS = ["toCurrency", "toAmount", "rate"] as const;
export const TYPE_FIELDS = [...EXCHANGE_FIELDS, ...DETAIL_FIELD_NAMES];
const LATER_FIELDS = [...TEXT_FIELDS.filter((field) => !FIRST_FIELDS.some((first) => first === field)), ...TYPE_FIELDS];

/** An instruction's fields as a table's columns. */
export const IMPORT_FIELDS = [...FIRST_FIELDS, ...LATER_FIELDS] as const;
export type ImportField = (typeof IMPORT_FIELDS)[number];

/** A cell that could be read is in its one standard spelling; any other is as it was written. */
export type ImportCells = Partial<Record<ImportField, string>>;

/** Rows are checked and stored this many to a request, which keeps each short and gives the screen its progress. */
export const ROWS_AT_ONCE = 200;
export const MAX_CELL_LENGTH = 1000;

export const importRowSchema = z.object({
  line: z.int().min(1),
  key: sha256Text.describe("What the row was in its file. It stays the same when cells are corrected"),
  copy: z.int().min(1).describe("1, or 2 for the second of two equal rows, and so on"),
  cells: z.partialRecord(z.enum(IMPORT_FIELDS), z.string().max(MAX_CELL_LENGTH)),
  exported: z.boolean().optional().describe("It is from an export, and so stands even for a draft that was discarded"),
  attachments: z
    .array(fileRefSchema)
    .max(MAX_ATTACHMENTS)
    .optional()
    .describe("Uploaded files, for a draft that is made of it"),
});
export type ImportRow = z.output<typeof importRowSchema>;

// A pain.001 always had these, and the keys of those imported before they were read lack them.
const TELLING_FIELDS = LATER_FIELDS.filter((field) => !fieldsOf("crossBorder").some((abroad) => abroad === field));

/** Equal for rows that are the same payment, from whichever account. Capitals only repeat the amount. */
export const samenessOf = (cells: ImportCells): string =>
  JSON.stringify([
    ...FIRST_FIELDS.map((field) => (field === "amountInWords" || field === "payerAccount" ? "" : (cells[field] ?? ""))),
    // Only where given, or a file imported before the field existed would import again.
    ...TELLING_FIELDS.flatMap((field) => (cells[field] ? [[field, cells[field]]] : [])),
  ]);

/** The `copy` of a row whose cells have been corrected: the first that no equal row has. */
export function freeCopy(rows: readonly ImportRow[], { key, cells }: Pick<ImportRow, "key" | "cells">): number {
  const sameness = samenessOf(cells);
  const equals = rows.filter(
    (row) => row.key !== key && row.cells.amount === cells.amount && samenessOf(row.cells) === sameness,
  );
  const taken = new Set(equals.map(({ copy }) => copy));
  let copy = 1;
  while (taken.has(copy)) copy++;
  return copy;
}

const PATHS: Record<string, ImportField> = {
  ...{ payee: "payeeName", "payee.name": "payeeName", "payee.account": "payeeAccount" },
  ...{ toAccount: "payeeAccount", fromAccount: "payerAccount" },
};

/** The column that holds a field of POST /instructions. */
export const fieldAt = (path: string): ImportField | undefined =>
  PATHS[path] ?? IMPORT_FIELDS.find((field) => field === path.split(".").at(-1));

/** An exchange is told from a payment of foreign currency by its second amount. */
export const shapeOf = ({ type = "", currency, toAmount, side, leg }: ImportCells): Shape => ({
  ...{ type, currency, bond: { side, leg } },
  toAccount: toAmount && "any",
});

/** The details that a row gives and its type does not take. */
export function strayDetails(cells: ImportCells): DetailField[] {
  const taken = groupsOf(shapeOf(cells)).flatMap(([group]) => fieldsOf(group));
  return DETAIL_FIELD_NAMES.filter((field) => cells[field] && !taken.includes(field));
}

function typedDetail(field: DetailField, cell: string): string | number {
  const { kind } = DETAIL_FIELDS[field];
  return kind === "daysInYear" ? Number(cell) : kind === "rate" ? (rateOfPercent(cell) ?? cell) : cell;
}

/** The cells in the shape of POST /instructions, but for the ids of the fund's accounts. */
export function typedOf(cells: ImportCells): Record<string, unknown> {
  const { payeeName: name, payeeAccount: account, bankName, bankCode, bic, payerAccount: _payer, ...rest } = cells;
  const { tradeDate, tradeNumber, settlementMethod, counterparty, ...own } = rest;
  const [shape, payee] = [shapeOf(cells), { name, account, bankName, bankCode, bic }];
  const trade = { tradeDate, tradeNumber, settlementMethod, counterparty };
  const groups = groupsOf(shape).flatMap(([group, need]) => {
    const given = fieldsOf(group).flatMap((field) => (cells[field] ? [[field, typedDetail(field, cells[field])]] : []));
    return need === "required" || given.length > 0 ? [[group, Object.fromEntries(given)]] : [];
  });
  return {
    ...(definitionOf(shape.type).isAmountless && { amount: "0" }),
    ...own,
    ...(flowOf(shape) === "pay" && { payee }),
    ...(Object.values(trade).some(Boolean) && { trade }),
    ...Object.fromEntries(groups),
  };
}

const remarkSchema = z.object({ field: z.string().optional(), code: z.string(), message: z.string() });

export const rowOutcomeSchema = importRowSchema.pick({ line: true, cells: true }).extend({
  problems: z.array(remarkSchema).describe("What keeps it from becoming a draft"),
  findings: z.array(remarkSchema.extend({ outcome: z.string() })).describe("Checks that did not pass"),
  instruction: z.object({ id: z.string(), number: z.string(), status: z.enum(STATUSES) }).optional(),
  stored: z
    .object({ version: z.int(), attachments: z.array(fileRef) })
    .optional()
    .describe("Of that instruction, as it now is"),
  created: z.literal(true).optional().describe("The instruction was made by this request"),
});
export type RowOutcome = z.output<typeof rowOutcomeSchema>;

type Label =
  `instructionFields.${Exclude<ImportField, (typeof TYPE_FIELDS)[number] | "payerAccount">}` | "imports.payerAccount";
type TypeLabel = `details.fields.${DetailField}` | `flows.${(typeof EXCHANGE_FIELDS)[number]}`;

/** A column's heading, in the template, an export and the screen. */
export function headingOf(
  field: ImportField,
  say: (key: Label | TypeLabel | "details.heading", params?: { field: string }) => string,
): string {
  if (isDetailField(field)) return say("details.heading", { field: say(`details.fields.${field}`) });
  if (field === "toCurrency" || field === "toAmount" || field === "rate")
    return say("details.heading", { field: say(`flows.${field}`) });
  return say(field === "payerAccount" ? "imports.payerAccount" : `instructionFields.${field}`);
}
