"use client";

import { useTranslations } from "next-intl";
import type { FormEvent, ReactNode } from "react";
import { FormProvider, type FieldValues, type UseFormReturn } from "react-hook-form";
import { toast } from "@/components/kit/ui/toast";

interface FormProps<Values extends FieldValues, Output> {
  form: UseFormReturn<Values, unknown, Output>;
  onSubmit: (values: Output) => unknown;
  className?: string;
  children: ReactNode;
}

export function Form<Values extends FieldValues, Output = Values>({
  form,
  onSubmit,
  className = "space-y-3",
  children,
}: FormProps<Values, Output>): ReactNode {
  const t = useTranslations("ui.upload");

  function handleSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    // React bubbles through portals, so a dialog's form would also submit the form that opened it.
    event.stopPropagation();
    if (event.currentTarget.querySelector("[data-uploading]")) toast(t("wait"), "danger");
    else void form.handleSubmit((values) => onSubmit(values))(event);
  }

  // Before scripts load, a POST at least keeps what was typed out of the address.
  return (
    <FormProvider {...form}>
      <form method="post" noValidate className={className} onSubmit={handleSubmit}>
        {children}
      </form>
    </FormProvider>
  );
}
