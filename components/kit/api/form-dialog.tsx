"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useForm, type DefaultValues, type FieldValues, type Resolver, type UseFormReturn } from "react-hook-form";
import { Button, type ButtonLook } from "@/components/kit/ui/button";
import { Dialog, DialogCancel, DialogFooter, type DialogProps } from "@/components/kit/ui/dialog";
import { Form } from "@/components/kit/ui/form/form";
import { ProblemAlert } from "./problem-alert";
import { useAction, type Action, type Body } from "./use-action";
import { withoutBlanks } from "./without-blanks";

interface DialogFormProps<Values extends FieldValues, Result> extends Omit<Action<Result>, "path"> {
  path: string | ((values: Values) => string);
  defaultValues?: DefaultValues<Values>;
  resolver?: Resolver<Values>;
  /** By default the values are sent as they are, less the empty ones. */
  toBody?: (values: Values) => Body;
  submitLabel?: string;
  /** Shown in place of the form once it has gone through, for an answer that is given only once. */
  result?: (result: Result) => ReactNode;
  children?: ReactNode | ((form: UseFormReturn<Values>) => ReactNode);
}

function DialogForm<Values extends FieldValues, Result>({
  path,
  defaultValues,
  resolver,
  toBody = withoutBlanks,
  submitLabel,
  result,
  children,
  danger,
  close,
  ...action
}: DialogFormProps<Values, Result> & { danger: boolean; close: () => void }): ReactNode {
  const t = useTranslations();
  const form = useForm<Values>({ defaultValues, resolver });
  const { run, pending, problem } = useAction<Result>(form);
  const [outcome, setOutcome] = useState<{ answer: Result } | null>(null);

  function onDone(answer: Result): void {
    if (result) setOutcome({ answer });
    else close();
    action.onDone?.(answer);
  }

  if (result && outcome) {
    return (
      <>
        {result(outcome.answer)}
        <DialogFooter>
          <Button variant="primary" autoFocus onClick={close}>
            {t("common.close")}
          </Button>
        </DialogFooter>
      </>
    );
  }

  return (
    <Form
      form={form}
      onSubmit={(values) =>
        run({ ...action, path: typeof path === "string" ? path : path(values), onDone }, toBody(values))
      }
    >
      {action.summary}
      {typeof children === "function" ? children(form) : children}
      <ProblemAlert problem={problem} />
      <DialogFooter>
        <DialogCancel />
        <Button type="submit" variant={danger ? "danger" : "primary"} pending={pending}>
          {submitLabel ?? t(action.sign ? "ui.signAndSubmit" : "common.confirm")}
        </Button>
      </DialogFooter>
    </Form>
  );
}

export interface FormDialogProps<Values extends FieldValues, Result>
  extends
    DialogFormProps<Values, Result>,
    ButtonLook,
    Pick<DialogProps, "description" | "width" | "open" | "onOpenChange"> {
  /** The button's text, and the title unless one is given. With `open` there is no button. */
  label: string;
  title?: string;
  disabled?: boolean;
}

/** Button, dialog, fields, signature and request in one. The form starts afresh each time that it opens. */
export function FormDialog<Values extends FieldValues = FieldValues, Result = unknown>({
  label,
  title,
  description,
  width,
  open,
  onOpenChange,
  variant,
  size,
  icon,
  disabled,
  ...form
}: FormDialogProps<Values, Result>): ReactNode {
  const [ownOpen, setOwnOpen] = useState(false);

  function toggle(next: boolean): void {
    setOwnOpen(next);
    onOpenChange?.(next);
  }

  return (
    <Dialog
      title={title ?? label}
      description={description}
      width={width}
      open={open ?? ownOpen}
      onOpenChange={toggle}
      trigger={open === undefined && <Button {...{ variant, size, icon, disabled }}>{label}</Button>}
    >
      <DialogForm {...form} danger={variant === "danger"} close={() => toggle(false)} />
    </Dialog>
  );
}
