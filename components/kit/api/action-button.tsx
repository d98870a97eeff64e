"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "@/components/kit/ui/button";
import { Dialog, DialogCancel, DialogFooter } from "@/components/kit/ui/dialog";
import { toast } from "@/components/kit/ui/toast";
import { ProblemAlert } from "./problem-alert";
import { useAction, type Action } from "./use-action";

interface ActionButtonProps<Result> extends Action<Result>, ButtonLook {
  label: string;
  /** A sentence to agree to first. With this or a summary, the button opens a dialog. */
  confirm?: ReactNode;
  title?: string;
  disabled?: boolean;
}

/** A button that makes one request and needs no fields. */
export function ActionButton<Result = unknown>({
  label,
  confirm,
  title,
  variant,
  size,
  icon,
  disabled,
  ...action
}: ActionButtonProps<Result>): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  const { run, pending, problem, reset } = useAction<Result>();
  const look = { variant, size, icon, disabled };

  if (!confirm && !action.summary) {
    return (
      <Button
        {...look}
        pending={pending}
        onClick={() =>
          void run({ onProblem: ({ detail, fields }) => toast(fields[0]?.message ?? detail, "danger"), ...action })
        }
      >
        {label}
      </Button>
    );
  }

  function toggle(next: boolean): void {
    reset();
    setOpen(next);
  }

  function onDone(result: Result): void {
    setOpen(false);
    action.onDone?.(result);
  }

  return (
    <Dialog
      title={title ?? label}
      width={action.summary ? "md" : "sm"}
      open={open}
      onOpenChange={toggle}
      trigger={<Button {...look}>{label}</Button>}
    >
      {action.summary}
      {confirm && <div>{confirm}</div>}
      <ProblemAlert problem={problem} />
      <DialogFooter>
        <DialogCancel />
        <Button
          variant={variant === "danger" ? "danger" : "primary"}
          pending={pending}
          onClick={() => void run({ ...action, onDone })}
        >
          {t(action.sign ? "ui.signAndSubmit" : "common.confirm")}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}

/** Deletes what is at `path`, once the person has agreed to `confirm`. */
export function DeleteButton(props: { path: string; label: string; confirm: string }): ReactNode {
  return <ActionButton size="sm" variant="danger" method="delete" {...props} />;
}
