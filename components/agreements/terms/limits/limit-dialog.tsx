"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useReview } from "@/components/agreements/terms/use-review";
import { ProblemAlert } from "@/components/kit/api";
import { Button, Dialog, DialogCancel, DialogFooter } from "@/components/kit/ui";
import { Form } from "@/components/kit/ui/form";
import { type Limit, limitSchema } from "@/lib/domain/agreements/limits/limit";
import { parse } from "@/lib/domain/platform/parse";
import { FurtherFields, MAIN_FIELDS, MainFields } from "./limit-fields";
import { limitFrom, type LimitValues, valuesOfLimit } from "./limit-values";
import { LimitSentence } from "./limits-in-words";

function TypedSentence(): ReactNode {
  const t = useTranslations("limitEditor");
  const limit = limitSchema.safeParse(limitFrom(useWatch() as LimitValues)).data;
  return (
    <div className="sticky -top-4 z-2 -mx-5 -mt-4 min-h-16 border-b bg-primary-soft px-5 py-3" aria-live="polite">
      {limit ? <LimitSentence limit={limit} /> : <p className="text-muted">{t("incomplete")}</p>}
    </div>
  );
}

/** A problem with a whole condition, or with the sum, goes to the control that mends it. */
const fieldOf = (path: string): string =>
  path === "of" ? "of.0.subtract" : path.replace(/\b(when|onlyIf)\.\d+$/, "$&.value");

export interface Editing {
  limit: Limit;
  title: string;
  unfolded?: boolean;
}

type LimitDialogProps = Editing & { onSave: (limit: Limit) => void; onClose: () => void };

export function LimitDialog({ limit, title, unfolded = false, onSave, onClose }: LimitDialogProps): ReactNode {
  const t = useTranslations("limitEditor");
  const form = useForm<LimitValues>({ defaultValues: valuesOfLimit(limit) });
  const { problem, open } = useReview<void>(form, fieldOf);
  const [isUnfolded, setUnfolded] = useState(unfolded);
  const hidesProblem = Object.keys(form.formState.errors).some((field) => !MAIN_FIELDS.includes(field));
  return (
    <Dialog open onOpenChange={onClose} width="lg" title={title}>
      <Form form={form} onSubmit={(values) => open(() => onSave(parse(limitSchema, limitFrom(values))))}>
        <TypedSentence />
        <MainFields kind={limit.kind} />
        <details
          open={isUnfolded || hidesProblem}
          onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}
          className="space-y-3 border-t pt-3"
        >
          <summary className="link w-fit cursor-pointer">{t("more")}</summary>
          <FurtherFields limit={limit} />
        </details>
        <ProblemAlert problem={problem} />
        <DialogFooter>
          <DialogCancel />
          <Button type="submit" variant="primary">
            {t("done")}
          </Button>
        </DialogFooter>
      </Form>
    </Dialog>
  );
}
