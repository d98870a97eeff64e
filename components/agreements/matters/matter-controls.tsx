"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { optionsOf } from "@/components/kit/ui";
import {
  AddRowButton,
  AmountInput,
  Checkbox,
  DateInput,
  FieldGrid,
  FileUpload,
  Input,
  RemoveRowButton,
  Select,
  Textarea,
} from "@/components/kit/ui/form";
import {
  MAX_MATTER_FILES,
  type MatterField,
  type MatterFields,
  type MatterValues,
} from "@/lib/domain/agreements/matters/fields";
import type { FileRef } from "@/lib/domain/platform/text";
import { useMatterWords } from "./use-matter-words";

interface ControlsProps {
  kind: string;
  fields: MatterFields;
  /** Goes before each field's name. */
  within: string;
}

export const blankValues = (fields: MatterFields): MatterValues =>
  Object.fromEntries(
    Object.entries(fields).flatMap(([name, field]) =>
      field.kind === "rows" ? [[name, field.optional ? [] : [blankValues(field.fields)]]] : [],
    ),
  );

function sentValue(field: MatterField, typed: unknown): unknown {
  if (field.kind === "rows") return ((typed ?? []) as MatterValues[]).map((row) => sentValues(field.fields, row));
  if (field.kind === "flag") return Boolean(typed);
  if (field.kind !== "file" && field.kind !== "files") return typed || undefined;
  const files = ((typed ?? []) as FileRef[]).map(({ name, sha256 }) => ({ name, sha256 }));
  return field.kind === "file" ? files[0] : files;
}

/** From what the controls hold to what the API takes. */
export const sentValues = (fields: MatterFields, typed: MatterValues = {}): MatterValues =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, sentValue(field, typed[name])]));

function Rows({ kind, fields, within, label }: ControlsProps & { label: string }): ReactNode {
  const t = useTranslations("matters");
  const { fields: rows, append, remove } = useFieldArray({ name: within });
  return (
    <fieldset className="col-span-full space-y-2">
      <legend className="mb-1 font-medium">{label}</legend>
      {rows.map(({ id }, place) => (
        <div key={id} role="group" aria-label={t("row", { place: place + 1 })} className="space-y-2 rounded border p-3">
          <MatterControls kind={kind} fields={fields} within={`${within}.${place}`} />
          <RemoveRowButton onClick={() => remove(place)} />
        </div>
      ))}
      <AddRowButton label={t("addRow")} onClick={() => append(blankValues(fields))} />
    </fieldset>
  );
}

export function MatterControls({ kind, fields, within }: ControlsProps): ReactNode {
  const words = useMatterWords(kind);
  const controls = Object.entries(fields).map(([key, field]) => {
    const [name, label] = [`${within}.${key}`, words.field(key)];
    const props = { name, label, hint: words.help(key), required: !field.optional };
    switch (field.kind) {
      case "note":
        return <Textarea key={key} {...props} wide />;
      case "date":
        return <DateInput key={key} {...props} />;
      case "amount":
        return <AmountInput key={key} {...props} wide />;
      case "flag":
        return <Checkbox key={key} {...props} required={false} wide />;
      case "choice":
        return <Select key={key} {...props} options={optionsOf(field.options, (value) => words.option(key, value))} />;
      case "file":
      case "files":
        return <FileUpload key={key} {...props} max={field.kind === "file" ? 1 : MAX_MATTER_FILES} wide />;
      case "rows":
        return <Rows key={key} kind={kind} fields={field.fields} within={name} label={label} />;
      default:
        return <Input key={key} {...props} inputMode={field.kind === "decimal" ? "decimal" : undefined} />;
    }
  });
  return <FieldGrid>{controls}</FieldGrid>;
}
