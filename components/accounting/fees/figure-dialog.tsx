"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { withoutBlanks } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { AmountInput, Checkbox, Input } from "@/components/kit/ui/form";
import type { FeeView } from "@/lib/domain/accounting/fees/view";
import type { Side } from "@/lib/domain/platform/actor";
import type { FigureOutcome } from "@/lib/server/accounting/fees/figures/enter-figures";

type Values = { accrued: string; reason: string; takesBack: boolean };

/** Gives, corrects or takes back this side's figure for one fee's month. */
export function FigureDialog({
  fee,
  side,
}: {
  fee: Pick<FeeView, "fundCode" | "month" | "type" | "figures">;
  side: Side;
}): ReactNode {
  const t = useTranslations();
  const { fundCode, month, type, figures } = fee;
  const own = figures?.[side];
  return (
    <FormDialog<Values, FigureOutcome>
      label={t(own ? "feeMonths.figures.correct" : "feeMonths.figures.give")}
      title={`${fundCode} · ${t(`types.${type}`)} · ${month}`}
      size="sm"
      path="/fees/figures"
      defaultValues={{ accrued: own ?? "", reason: "", takesBack: false }}
      toBody={({ accrued, reason, takesBack }) => ({
        ...withoutBlanks({ reason }),
        items: [{ fundCode, month, type, accrued: takesBack ? null : accrued }],
      })}
      fieldName={(field) => field.replace("items.0.", "")}
      success={(outcome) => t("feeMonths.figures.entered", outcome)}
    >
      <AmountInput name="accrued" label={t("fees.accrued")} hint={t("feeMonths.figures.accruedHint")} required />
      {figures && figures.status !== "awaiting" && (
        <Input name="reason" label={t("feeMonths.figures.reason")} maxLength={500} required />
      )}
      {own && !figures.agreed && <Checkbox name="takesBack" label={t("feeMonths.figures.takeBack")} />}
    </FormDialog>
  );
}
