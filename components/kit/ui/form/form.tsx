"use client";

import { useTranslations } from "next-intl";
import type { FormEvent, ReactNode } from "react";
import { FormProvider, type FieldValues, type UseFormReturn } from "react-hook-form";
import { toast } from "@/components/kit/ui/toast";
import { differsFromBaseline, keepBaseline } from "@/components/kit/unsaved/form-baseline";
import { useLeaveGuard } from "./use-leave-guard";

interface FormProps<Values extends FieldValues, Output> {
  form: UseFormReturn<Values, unknown, Output>;
  onSubmit: (values: Output) => unknown;
  /** For a form that saves nothing, such as a search: leaving it never asks. */
  disposable?: boolean;
  className?: string;
  children: ReactNode;
}

/** Leaving it half filled asks first, until `useSubmit(form)` has saved it. */
export function Form<Values extends FieldValues, Output = Values>({
  form,
  onSubmit,
  disposable,
  className = "space-y-3",
  children,
}: FormProps<Values, Output>): ReactNode {
  const t = useTranslations("ui.upload");
  useLeaveGuard(() => !disposable && differsFromBaseline(form.control, form.getValues()));
  // On the way down, before the event changes a value. What a form fills in by itself until then is not the person's.
  const touch = (): void => keepBaseline(form.control, form.getValues);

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
      <form
        method="post"
        noValidate
        className={className}
        onSubmit={handleSubmit}
        data-form
        onChangeCapture={touch}
        onClickCapture={touch}
        onPointerDownCapture={touch}
        onKeyDownCapture={touch}
        onPasteCapture={touch}
        onDropCapture={touch}
      >
        {children}
      </form>
    </FormProvider>
  );
}
