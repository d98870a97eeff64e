import { z } from "zod";
import { parseAmount, yuan } from "@/lib/domain/platform/money/money";
import { reportTo } from "@/lib/domain/platform/parse";
import { blankable, dateText, type FileRef, fileRefSchema, text } from "@/lib/domain/platform/text";

export const MAX_MATTER_FILES = 10;
export const MAX_MATTER_ROWS = 200;

type Plain = "text" | "note" | "date" | "amount" | "decimal" | "flag" | "file" | "files";

/** One value of a matter. Its schema, its control in the form and its line on the page all follow from this. */
export type MatterField = { optional?: true } & (
  { kind: Plain } | { kind: "choice"; options: readonly string[] } | { kind: "rows"; fields: MatterFields }
);
export type MatterFields = Readonly<Record<string, MatterField>>;

type ValueOf<Field extends MatterField> = Field extends { kind: "choice"; options: readonly (infer Option)[] }
  ? Option
  : Field extends { kind: "rows"; fields: infer Row extends MatterFields }
    ? ValuesOf<Row>[]
    : Field extends { kind: "flag" }
      ? boolean
      : Field extends { kind: "file" }
        ? FileRef
        : Field extends { kind: "files" }
          ? FileRef[]
          : string;

/** An amount is yuan with two decimals. An optional value that was not given is absent. */
export type ValuesOf<Fields extends MatterFields> = {
  -readonly [Name in keyof Fields as Fields[Name] extends { optional: true } ? never : Name]: ValueOf<Fields[Name]>;
} & {
  -readonly [Name in keyof Fields as Fields[Name] extends { optional: true } ? Name : never]?: ValueOf<Fields[Name]>;
};

export type MatterValues = Record<string, unknown>;

const amountText = z
  .string()
  .max(40)
  .transform((typed, context) => {
    const minor = reportTo(context, parseAmount(typed, "CNY", { allowZero: true }));
    return minor === undefined ? z.NEVER : yuan(minor);
  });

const PLAIN: Record<Exclude<Plain, "files">, z.ZodType> = {
  text: text(200),
  note: text(5000),
  date: dateText,
  amount: amountText,
  decimal: z
    .string()
    .trim()
    .regex(/^\d{1,16}(\.\d{1,8})?$/, "NOT_A_DECIMAL"),
  flag: z.boolean(),
  file: fileRefSchema,
};

function schemaOfField(field: MatterField): z.ZodType {
  const listOf = (item: z.ZodType, most: number): z.ZodType =>
    z
      .array(item)
      .min(field.optional ? 0 : 1, "REQUIRED")
      .max(most);
  if (field.kind === "choice") return z.enum(field.options);
  if (field.kind === "rows") return listOf(valuesSchema(field.fields), MAX_MATTER_ROWS);
  return field.kind === "files" ? listOf(fileRefSchema, MAX_MATTER_FILES) : PLAIN[field.kind];
}

export function valuesSchema(fields: MatterFields): z.ZodType<MatterValues> {
  const shape = Object.entries(fields).map(([name, field]) => {
    const schema = schemaOfField(field);
    return [name, field.optional ? blankable(schema) : schema] as const;
  });
  return z
    .strictObject(Object.fromEntries(shape))
    .transform((values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)));
}

export function filesIn(fields: MatterFields, values: MatterValues): FileRef[] {
  return Object.entries(fields).flatMap(([name, field]): FileRef[] => {
    const value = values[name];
    if (value === undefined) return [];
    if (field.kind === "rows") return (value as MatterValues[]).flatMap((row) => filesIn(field.fields, row));
    return field.kind === "file" || field.kind === "files" ? [value as FileRef | FileRef[]].flat() : [];
  });
}
