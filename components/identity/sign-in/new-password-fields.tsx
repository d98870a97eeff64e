"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { Field, Input } from "@/components/kit/ui/form";

export interface NewPassword {
  password: string;
  repeat: string;
}

export function NewPasswordFields({ label, hint }: { label: string; hint: string }): ReactNode {
  const t = useTranslations("arrival");
  const form = useFormContext<NewPassword>();
  return (
    <>
      <Input name="password" label={label} hint={hint} type="password" autoComplete="new-password" required />
      <Field
        name="repeat"
        label={t("repeat")}
        validate={(typed) => typed === form.getValues("password") || t("mismatch")}
        required
      >
        {(control, field) => (
          <input {...field} {...control} type="password" autoComplete="new-password" className="control" />
        )}
      </Field>
    </>
  );
}
