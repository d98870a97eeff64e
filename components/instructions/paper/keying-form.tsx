"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { Button, Card, toast } from "@/components/kit/ui";
import { AmountInput, Form, Input } from "@/components/kit/ui/form";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { KeyingOutcome } from "@/lib/server/instructions/paper/key-paper";

export function KeyingForm({
  id,
  currency,
  triesLeft,
}: {
  id: string;
  currency: Currency;
  triesLeft: number;
}): ReactNode {
  const t = useTranslations("paper.keying");
  const flows = useTranslations("flows");
  const form = useForm({ defaultValues: { amount: "", account: "" } });
  const { submit, pending, problem } = useSubmit(form);

  function onDone({ differs }: KeyingOutcome): void {
    if (differs.length === 0) toast(t("agreed"));
    differs.forEach((field, index) => form.setError(field, { message: t("differs") }, { shouldFocus: index === 0 }));
  }

  return (
    <Card title={t("title")} description={t("hint")}>
      <Form
        form={form}
        onSubmit={(typed) =>
          submit((api) => api.post<KeyingOutcome>(`/papers/${id}/key`, typed), {
            onDone,
            amends: ({ differs }) => differs.length > 0,
          })
        }
      >
        <AmountInput name="amount" label={t("fields.amount")} currency={currency} required />
        <Input name="account" label={t("fields.account")} hint={flows("keyingHint")} required />
        <ProblemAlert problem={problem} />
        <div className="flex items-center gap-3">
          <Button type="submit" variant="primary" pending={pending}>
            {t("submit")}
          </Button>
          <span className="text-xs text-muted">{t("triesLeft", { triesLeft })}</span>
        </div>
      </Form>
    </Card>
  );
}
