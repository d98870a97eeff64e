"use client";

import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { DateBox } from "@/components/kit/ui/date-box";
import { readDate, readTime } from "@/components/kit/ui/format";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { formatAmount, parseAmount } from "@/lib/domain/platform/money/money";
import { Field, type FieldProps } from "./field";

type NativeProps = Pick<
  ComponentProps<"input">,
  | "type"
  | "placeholder"
  | "autoComplete"
  | "autoFocus"
  | "inputMode"
  | "maxLength"
  | "readOnly"
  | "list"
  | "min"
  | "max"
>;

/** Its value is text, except with `type="number"`, where it is a number or "". */
export function Input({
  type,
  placeholder,
  autoComplete = "off",
  autoFocus,
  inputMode,
  maxLength,
  readOnly,
  list,
  min,
  max,
  ...props
}: FieldProps & NativeProps): ReactNode {
  const native = { type, placeholder, autoComplete, autoFocus, inputMode, maxLength, readOnly, list, min, max };
  return (
    <Field {...props}>
      {(control, field) => (
        <input
          {...field}
          {...native}
          {...control}
          className="control"
          value={field.value ?? ""}
          onChange={({ target }) =>
            field.onChange(type === "number" && target.value ? target.valueAsNumber : target.value)
          }
        />
      )}
    </Field>
  );
}

type TextareaProps = FieldProps & Pick<ComponentProps<"textarea">, "rows" | "placeholder" | "maxLength" | "autoFocus">;

export function Textarea({ rows = 3, placeholder, maxLength, autoFocus, ...props }: TextareaProps): ReactNode {
  const native = { rows, placeholder, maxLength, autoFocus };
  return (
    <Field {...props}>
      {(control, field) => (
        <textarea {...field} {...native} {...control} className="control" value={field.value ?? ""} />
      )}
    </Field>
  );
}

export function DateInput(props: FieldProps): ReactNode {
  const t = useTranslations("ui");
  return (
    <Field {...props} validate={(typed) => readDate(typed) !== null || t("badDate")}>
      {(control, field) => <DateBox {...field} {...control} value={field.value ?? ""} />}
    </Field>
  );
}

/** A text box, because a native time input may show AM and PM. */
export function TimeInput(props: FieldProps): ReactNode {
  const t = useTranslations("ui");
  return (
    <Field {...props} validate={(typed) => readTime(typed) !== null || t("badTime")}>
      {(control, field) => {
        const value: string = field.value ?? "";
        const tidy = (): void => field.onChange(readTime(value) ?? value);
        return (
          <input
            {...field}
            {...control}
            className="control tabular-nums"
            placeholder="HH:MM"
            autoComplete="off"
            value={value}
            onKeyDown={(event) => event.key === "Enter" && tidy()}
            onBlur={() => {
              tidy();
              field.onBlur();
            }}
          />
        );
      }}
    </Field>
  );
}

type AmountInputProps = FieldProps & { currency?: Currency; capitals?: boolean; placeholder?: string };

/** Its value is the amount as typed, such as "1,234.50", which the domain's `parseAmount` reads. */
export function AmountInput({ currency = "CNY", capitals = true, placeholder, ...props }: AmountInputProps): ReactNode {
  const t = useTranslations("ui");
  return (
    <Field {...props}>
      {(control, field) => {
        const parsed = parseAmount(field.value ?? "", currency);
        return (
          <div className="flex flex-wrap gap-x-2 gap-y-1">
            <div className={capitals ? "relative grow basis-48" : "relative w-full"}>
              <span aria-hidden className="pointer-events-none absolute top-1.75 left-2.5 text-xs text-muted">
                {currency}
              </span>
              <input
                {...field}
                {...control}
                className="control pl-11 text-right font-semibold tabular-nums placeholder:font-normal"
                inputMode="decimal"
                autoComplete="off"
                placeholder={placeholder}
                value={field.value ?? ""}
                onBlur={() => {
                  if (parsed.ok) field.onChange(formatAmount(parsed.value, currency));
                  field.onBlur();
                }}
              />
            </div>
            {capitals && (
              <p className="flex min-h-8 grow-[20] basis-56 items-center gap-2 rounded bg-accent-soft px-2.5 py-1">
                <span className="shrink-0 text-xs text-accent">{t("capitals")}</span>
                <span lang="zh-CN" className="font-serif font-semibold">
                  {parsed.ok && toCapitals(parsed.value, currency)}
                </span>
              </p>
            )}
          </div>
        );
      }}
    </Field>
  );
}
