"use client";

import type { ReactNode } from "react";
import { Field, type FieldProps } from "@/components/kit/ui/form";
import { rateOfPercent } from "@/lib/domain/agreements/terms/parts";

export function PercentInput(props: FieldProps): ReactNode {
  return (
    <Field {...props} validate={(typed) => rateOfPercent(typed) !== null || "PERCENT_MALFORMED"}>
      {(control, field) => (
        <div className="flex items-center gap-1">
          <input {...field} {...control} className="control text-right" inputMode="decimal" autoComplete="off" />%
        </div>
      )}
    </Field>
  );
}
