"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { withoutBlanks } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { optionsOf } from "@/components/kit/ui";
import { AmountInput, Checkbox, DateInput, FieldGrid, type Option, Picker, Select } from "@/components/kit/ui/form";
import { FIGURES } from "@/lib/domain/accounting/settlement/figures";
import { CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import type { ImportOutcome } from "@/lib/server/accounting/settlement/import-figures";

type Values = { fundCode: string; tradeDate: string; currency: Currency; revise: boolean };

export const CURRENCY_OPTIONS: Option[] = optionsOf(CURRENCIES);

export function FiguresDialog({ funds }: { funds: Option[] }): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog<Values, ImportOutcome>
      label={t("settlement.import.type")}
      description={t("settlement.import.typeHint")}
      path="/registrar-figures"
      defaultValues={{ currency: "CNY", revise: false }}
      toBody={({ revise, ...row }) => ({ rows: [withoutBlanks(row)], revise })}
      fieldName={(field) => field.replace("rows.0.", "")}
      success={(outcome) => t("settlement.import.done", outcome)}
    >
      {(form) => <Fields funds={funds} currency={form.watch("currency")} />}
    </FormDialog>
  );
}

function Fields({ funds, currency }: { funds: Option[]; currency: Currency }): ReactNode {
  const t = useTranslations();
  return (
    <>
      <FieldGrid>
        <Picker name="fundCode" label={t("common.fund")} options={funds} required wide />
        <DateInput name="tradeDate" label={t("settlement.tradeDate")} required />
        <Select name="currency" label={t("common.currency")} options={CURRENCY_OPTIONS} required />
        {FIGURES.map((figure) => (
          <AmountInput
            key={figure}
            name={figure}
            label={t(`settlement.figures.${figure}`)}
            currency={currency}
            capitals={false}
          />
        ))}
      </FieldGrid>
      <Checkbox name="revise" label={t("settlement.import.revise")} />
    </>
  );
}
