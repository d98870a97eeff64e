"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { useRouter } from "next/navigation";
import { Button, Card, fundOptions, optionsOf } from "@/components/kit/ui";
import { AmountInput, DateInput, FieldGrid, Form, Picker, Select } from "@/components/kit/ui/form";
import { WARNING_KINDS } from "@/lib/domain/supervision/clearing/warning";

type Values = Record<"fund" | "kind" | "tradeDate" | "amount", string>;

/** Asks for the facts of a warning, from which its letter is drafted. */
export function WarningForm({ funds, today }: { funds: { code: string; name: string }[]; today: string }): ReactNode {
  const [t, router] = [useTranslations(), useRouter()];
  const form = useForm<Values>({ defaultValues: { fund: "", kind: "overbought", tradeDate: today, amount: "" } });
  return (
    <Form form={form} disposable onSubmit={(values) => router.push(`/letters/new?${new URLSearchParams(values)}`)}>
      <Card>
        <FieldGrid>
          <Picker name="fund" label={t("common.fund")} options={fundOptions(funds)} required />
          <Select
            name="kind"
            label={t("common.type")}
            options={optionsOf(WARNING_KINDS, (kind) => t(`clearing.warnings.${kind}`))}
            required
          />
          <DateInput name="tradeDate" label={t("expected.tradeDate")} required />
          <AmountInput name="amount" label={t("common.amount")} hint={t("clearing.amountHint")} wide required />
        </FieldGrid>
        <div>
          <Button type="submit" variant="primary">
            {t("clearing.draft")}
          </Button>
        </div>
      </Card>
    </Form>
  );
}
