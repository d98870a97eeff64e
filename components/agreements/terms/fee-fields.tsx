"use client";

import type { ReactNode } from "react";
import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useFieldArray } from "react-hook-form";
import { Button, optionsOf } from "@/components/kit/ui";
import { AddRowButton, DateInput, Field, FieldGrid, type FieldProps, Input, Select } from "@/components/kit/ui/form";
import { FEE_EXCLUSIONS } from "@/lib/domain/agreements/terms/money-terms";
import { rateOfPercent } from "@/lib/domain/agreements/terms/parts";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";

const isRate = (typed: string): true | string => rateOfPercent(typed) !== null || "PERCENT_MALFORMED";

export function PercentInput({ validate = isRate, ...props }: FieldProps & { validate?: typeof isRate }): ReactNode {
  return (
    <Field {...props} validate={validate}>
      {(control, field) => (
        <div className="flex items-center gap-1">
          <input {...field} {...control} className="control text-right" inputMode="decimal" autoComplete="off" />%
        </div>
      )}
    </Field>
  );
}

function Fee({ name, onRemove }: { name: string; onRemove: () => void }): ReactNode {
  const t = useTranslations();
  const { fields, append, remove } = useFieldArray({ name: `${name}.rateChanges` });
  return (
    <div className="space-y-2 rounded border p-2">
      <FieldGrid columns={4}>
        <Select
          name={`${name}.type`}
          label={t("common.type")}
          options={optionsOf(FEE_TYPES, (value) => t(`types.${value}`))}
          required
        />
        <PercentInput name={`${name}.annualRate`} label={t("termsEditor.annualRate")} required />
        <Input name={`${name}.shareClass`} label={t("common.shareClass")} placeholder={t("common.all")} />
        <Select
          name={`${name}.excludes`}
          label={t("termsEditor.excludes")}
          placeholder={t("common.none")}
          options={optionsOf(FEE_EXCLUSIONS, (value) => t(`terms.exclusions.${value}`))}
        />
      </FieldGrid>
      {fields.map(({ id }, index) => (
        <div key={id} className="flex items-end gap-4">
          <DateInput name={`${name}.rateChanges.${index}.from`} label={t("common.from")} required />
          <PercentInput name={`${name}.rateChanges.${index}.annualRate`} label={t("termsEditor.newRate")} required />
          <Button variant="ghost" onClick={() => remove(index)}>
            {t("common.remove")}
          </Button>
        </div>
      ))}
      <div className="flex justify-between">
        <Button size="sm" variant="ghost" icon={<Plus />} onClick={() => append({ from: "", annualRate: "" })}>
          {t("termsEditor.addRate")}
        </Button>
        <Button size="sm" variant="ghost" icon={<Trash2 />} onClick={onRemove}>
          {t("termsEditor.removeFee")}
        </Button>
      </div>
    </div>
  );
}

const NEW_FEE = { type: "", annualRate: "", rateChanges: [], shareClass: "", excludes: "" };

export function FeeFields({ name, label }: { name: string; label: string }): ReactNode {
  const t = useTranslations("termsEditor");
  const { fields, append, remove } = useFieldArray({ name });
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-medium">{label}</legend>
      <p className="text-xs text-muted">{t("feesHint")}</p>
      {fields.map(({ id }, index) => (
        <Fee key={id} name={`${name}.${index}`} onRemove={() => remove(index)} />
      ))}
      <AddRowButton label={t("addFee")} onClick={() => append(NEW_FEE)} />
    </fieldset>
  );
}
