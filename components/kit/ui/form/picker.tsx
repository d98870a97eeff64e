"use client";

import type { ReactNode } from "react";
import { CheckList } from "@/components/kit/ui/picker/check-list";
import { Combobox } from "@/components/kit/ui/picker/combobox";
import type { Option } from "./choices";
import { Field, type FieldProps } from "./field";

type PickerProps = FieldProps & { options: readonly Option[] };

/** A `Select` that searches. `placeholder` names the empty choice and keeps it on offer. */
export function Picker({ options, placeholder, ...props }: PickerProps & { placeholder?: string }): ReactNode {
  return (
    <Field {...props}>
      {(control, { ref, value, onChange, onBlur }) => (
        <Combobox {...control} {...{ ref, options, onChange, onBlur }} value={value ?? ""} emptyLabel={placeholder} />
      )}
    </Field>
  );
}

const NOTHING_CHOSEN: readonly string[] = [];

/** A `CheckboxGroup` that searches, and chooses all that match at once. */
export function MultiPicker({ options, ...props }: PickerProps): ReactNode {
  return (
    <Field {...props} layout="group" blank={NOTHING_CHOSEN}>
      {({ disabled }, { ref, value, onChange }) => (
        <div className="rounded border border-line-strong bg-surface">
          <CheckList {...{ options, onChange, disabled }} searchRef={ref} value={value ?? NOTHING_CHOSEN} />
        </div>
      )}
    </Field>
  );
}
