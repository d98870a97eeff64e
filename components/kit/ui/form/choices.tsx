"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { groupBy } from "@/lib/domain/platform/group-by";
import { Field, type FieldProps } from "./field";

export interface Option {
  value: string;
  label: string;
  hint?: ReactNode;
  disabled?: boolean;
  /** The heading that it stands under in a list. */
  group?: string;
  /** What else a picker finds it by, as a code or a short name. */
  keywords?: readonly string[];
}

type ChoiceProps = FieldProps & { options: readonly Option[] };

const optionOf = ({ value, label, disabled }: Option): ReactNode => (
  <option key={value} value={value} disabled={disabled}>
    {label}
  </option>
);

/** `placeholder` names the empty choice and keeps it on offer. */
export function Select({ options, placeholder, ...props }: ChoiceProps & { placeholder?: string }): ReactNode {
  const t = useTranslations("ui");
  return (
    <Field {...props}>
      {(control, field) => (
        <select {...field} {...control} className="control" value={field.value ?? ""}>
          {(placeholder !== undefined || !options.some((option) => option.value === String(field.value ?? ""))) && (
            <option value="">{placeholder ?? t("choose")}</option>
          )}
          {[...groupBy(options, ({ group = "" }) => group)].map(([group, some]) =>
            group ? (
              <optgroup key={group} label={group}>
                {some.map(optionOf)}
              </optgroup>
            ) : (
              some.map(optionOf)
            ),
          )}
        </select>
      )}
    </Field>
  );
}

const CHOICE = "flex w-fit items-start gap-1.5 has-disabled:text-muted [&>input]:mt-0.5";

export function Checkbox(props: FieldProps): ReactNode {
  return (
    <Field {...props} layout="bare" blank={false}>
      {(control, { value, onChange, ...field }) => (
        <label className={CHOICE}>
          <input
            {...field}
            {...control}
            type="checkbox"
            checked={Boolean(value)}
            onChange={(event) => onChange(event.target.checked)}
          />
          <span className={props.hideLabel ? "sr-only" : undefined}>{props.label}</span>
        </label>
      )}
    </Field>
  );
}

const NOTHING_CHOSEN: readonly string[] = [];

/** Options with hints are stacked; bare ones run in a row. */
function ChoiceGroup({ type, options, ...props }: ChoiceProps & { type: "checkbox" | "radio" }): ReactNode {
  return (
    <Field {...props} layout="group" blank={type === "radio" ? "" : NOTHING_CHOSEN}>
      {(control, field) => {
        const chosen: readonly string[] = type === "radio" ? [String(field.value)] : (field.value ?? []);
        const toggled = (value: string): string[] =>
          chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value];
        return (
          <div
            className={options.some((option) => option.hint) ? "space-y-2" : "flex flex-wrap gap-x-4 gap-y-1.5 py-1"}
          >
            {options.map(({ value, label, hint, disabled }, index) => (
              <label key={value} className={CHOICE}>
                <input
                  ref={index === 0 ? field.ref : undefined}
                  type={type}
                  name={control.id}
                  value={value}
                  disabled={disabled || control.disabled}
                  checked={chosen.includes(value)}
                  onChange={() => field.onChange(type === "radio" ? value : toggled(value))}
                />
                <span>
                  {label}
                  {hint && <span className="block text-xs text-muted">{hint}</span>}
                </span>
              </label>
            ))}
          </div>
        );
      }}
    </Field>
  );
}

export function CheckboxGroup(props: ChoiceProps): ReactNode {
  return <ChoiceGroup {...props} type="checkbox" />;
}

export function RadioGroup(props: ChoiceProps): ReactNode {
  return <ChoiceGroup {...props} type="radio" />;
}
